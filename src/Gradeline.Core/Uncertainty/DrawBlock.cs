using System.Numerics;
using System.Runtime.CompilerServices;
using Gradeline.Core.Formulas;

namespace Gradeline.Core.Uncertainty;

/// <summary>A vector of draws for each symbol. A formula's tree is walked once for the whole vector.</summary>
internal sealed class DrawBlock(int size) : IValues
{
    private readonly Dictionary<Symbol, double[]> _draws = [];

    /// <summary>The same few arrays serve block after block, and so stay in cache.</summary>
    private readonly List<double[]> _arrays = [];
    private int _lent;

    /// <summary>The draw that <see cref="IValues"/> shows, for rules that go one draw at a time.</summary>
    private int _current;

    public double[] this[Symbol symbol]
    {
        get => _draws[symbol];
        set => _draws[symbol] = value;
    }

    double IValues.this[Symbol symbol] => _draws[symbol][_current];

    /// <summary>Holds anything, and is the caller's until <see cref="Restart"/>.</summary>
    public double[] Spare()
    {
        if (_lent == _arrays.Count)
        {
            _arrays.Add(new double[size]);
        }

        return _arrays[_lent++];
    }

    public void Restart() => _lent = 0;

    public double[] Filled(double value)
    {
        double[] draws = Spare();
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
        (double[] results, int done) = (Spare(), 0);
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
        double[] results = Spare();
        for (_current = 0; _current < size; _current++)
        {
            results[_current] = rule.Evaluate(this);
        }

        return results;
    }
}
