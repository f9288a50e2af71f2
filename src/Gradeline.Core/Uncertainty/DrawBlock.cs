using System.Numerics;
using System.Runtime.CompilerServices;
using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>A vector of draws for each symbol. A formula's tree is walked once for the whole vector.</summary>
internal sealed class DrawBlock(int size) : IValues
{
    private readonly Dictionary<Symbol, double[]> _draws = [];

    /// <summary>The draw that <see cref="IValues"/> shows, for rules that go one draw at a time.</summary>
    private int _current;

    public int Size => size;

    public double[] this[Symbol symbol]
    {
        get => _draws[symbol];
        set => _draws[symbol] = value;
    }

    double IValues.this[Symbol symbol] => _draws[symbol][_current];

    public double[] Filled(double value)
    {
        double[] draws = new double[size];
        Array.Fill(draws, value);
        return draws;
    }

    public void Evaluate(Calculation calculation)
    {
        foreach (Rule step in calculation.Steps)
        {
            this[step.Target] = step is Formula { IsImplicit: false } formula ? Evaluate(formula.Right) : OneAtATime(step);
        }
    }

    private double[] Evaluate(Expr expression) => expression switch
    {
        Symbol symbol => this[symbol],
        Call call => Array.ConvertAll(Evaluate(call.Argument), call.Function.Apply.Invoke),
        Binary { Operator: Operator.Power, Right: Constant { Value: 2 } } square => Evaluate(square.Left * square.Left),
        Binary binary => Apply(binary, Evaluate(binary.Left), Evaluate(binary.Right)),
        _ => Filled(expression.Evaluate(this)),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Apply(Binary binary, double[] left, double[] right)
    {
        (double[] results, int done) = (GC.AllocateUninitializedArray<double>(size), 0);
        for (; binary.Operator != Operator.Power && done + Vector<double>.Count <= size; done += Vector<double>.Count)
        {
            Vector<double> a = new(left, done), b = new(right, done);
            (binary.Operator switch { Operator.Add => a + b, Operator.Subtract => a - b, Operator.Multiply => a * b, _ => a / b })
                .CopyTo(results, done);
        }

        for (; done < size; done++)
        {
            results[done] = binary.Apply(left[done], right[done]);
        }

        return results;
    }

    private double[] OneAtATime(Rule rule)
    {
        double[] results = new double[size];
        for (_current = 0; _current < size; _current++)
        {
            results[_current] = rule.Evaluate(this);
        }

        return results;
    }
}
