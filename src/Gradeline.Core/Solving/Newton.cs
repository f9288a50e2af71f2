using Gradeline.Core.Formulas;
using MathNet.Numerics.LinearAlgebra;

namespace Gradeline.Core.Solving;

/// <summary>
/// Solves a block of several tears by damped Newton steps from many starts. Variables and residuals are both scaled, and the
/// variables are stretched so that a step is a factor for a large value and a shift for one near zero.
/// </summary>
internal sealed class Newton(Block block, Slots slots, double[] known, Func<int, double[]> landmarks)
{
    private const int Starts = 96, MostSteps = 50, MostHalvings = 12, Seed = 1;
    private const double Nudge = 1e-7, LongestStep = 2, Converged = 1e-13, Stalled = 1e-9, Singular = 1e6;

    private readonly double[] _values = [.. known];
    private double[] _scales = [], _sizes = [];

    /// <summary>The values at each distinct solution. Null when the equations are not independent, and so determine nothing.</summary>
    public List<double[]>? Solve()
    {
        Random random = new(Seed);
        List<double[]> found = [];
        bool isSingular = false;
        for (int start = 0; start < Starts; start++)
        {
            Vector<double>? point = Converge(Start(random));
            if (point is not null && block.IsMetBy(_values) && !found.Exists(IsHere))
            {
                double[] solution = [.. _values];
                bool isIsolated = Jacobian(point, Residuals(point)) is var slopes && slopes.ForAll(double.IsFinite)
                    && slopes.ConditionNumber() < Singular;
                if (isIsolated)
                {
                    found.Add(solution);
                }
                else
                {
                    isSingular = true;
                }
            }
        }

        return isSingular && found.Count == 0 ? null : found;
    }

    private bool IsHere(double[] solution) =>
        block.Tears.Index().All(tear =>
            Math.Abs(solution[tear.Item] - _values[tear.Item]) <= 1e-6 * Math.Max(Math.Abs(solution[tear.Item]), _scales[tear.Index]));

    /// <summary>Within an order or two of a known value of the same kind.</summary>
    private Vector<double> Start(Random random)
    {
        foreach (int tear in block.Tears)
        {
            double[] marks = landmarks(tear);
            double decades = (marks.Length > 1 ? 1 : 6) * ((2 * random.NextDouble()) - 1);
            double size = marks[random.Next(marks.Length)] * Math.Pow(10, decades);
            _values[tear] = slots[tear].Span is { } span ? double.Lerp(span.Low, span.High, random.NextDouble())
                : slots[tear].Symbol.Domain == Domain.Signed && random.Next(3) == 0 ? -size
                : size;
        }

        _scales = Array.ConvertAll(block.Tears, tear => slots[tear].Span?.HalfWidth ?? 0.01 * Math.Abs(_values[tear]));
        block.Follow(_values);
        _sizes = Array.ConvertAll(block.Closings, closing => closing.Size(_values));
        return Vector<double>.Build.Dense(_scales.Length, i => Math.Asinh(_values[block.Tears[i]] / _scales[i]));
    }

    private Vector<double>? Converge(Vector<double> point)
    {
        for (int i = 0; i < MostSteps; i++)
        {
            MoveTo(point);
            _sizes = Array.ConvertAll(block.Closings, closing => closing.Size(_values));
            Vector<double> residuals = Residuals(point);
            if (residuals.L2Norm() < Converged)
            {
                return point;
            }

            Vector<double> step = Jacobian(point, residuals).Solve(-residuals);
            step *= Math.Min(1, LongestStep / step.InfinityNorm());
            for (int halving = 0; !(Residuals(point + step).L2Norm() < residuals.L2Norm()); halving++, step /= 2)
            {
                if (halving == MostHalvings)
                {
                    return Residuals(point).L2Norm() < Stalled ? point : null;
                }
            }

            point += step;
        }

        return null;
    }

    private Matrix<double> Jacobian(Vector<double> point, Vector<double> residuals) => Matrix<double>.Build.DenseOfColumnVectors(
        Matrix<double>.Build.DenseDiagonal(point.Count, Nudge).EnumerateColumns()
            .Select(nudge => (Residuals(point + nudge) - residuals) / Nudge));

    private Vector<double> Residuals(Vector<double> point)
    {
        MoveTo(point);
        return Vector<double>.Build.Dense(point.Count, i => block.Closings[i].Residual(_values) / _sizes[i]);
    }

    private void MoveTo(Vector<double> point)
    {
        for (int i = 0; i < point.Count; i++)
        {
            _values[block.Tears[i]] = _scales[i] * Math.Sinh(point[i]);
        }

        block.Follow(_values);
    }
}
