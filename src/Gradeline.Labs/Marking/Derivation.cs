using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Marking;

/// <summary>A value that a step starts from, and how far from it the student's may honestly have been.</summary>
internal readonly record struct Premise(double Value, double Doubt);

/// <summary>
/// The way to one of a student's cells from their earlier cells and the readings, through whatever they did not write down.
/// </summary>
/// <param name="Steps">The last gives the cell.</param>
/// <param name="Premises">What they start from.</param>
internal sealed record Derivation(IReadOnlyList<Rule> Steps, IReadOnlyDictionary<Symbol, Premise> Premises)
{
    /// <summary>
    /// π = 3.14 to the fourth power is within the first. A chart or an explicit formula for Colebrook's is within the second.
    /// </summary>
    private const double Least = 0.002, OfChart = 0.015;

    public Symbol Target => Steps[^1].Target;

    public double Value => Evaluate()[Target];

    /// <summary>The most that rounding along the way can have done to it.</summary>
    public double Doubt
    {
        get
        {
            Values values = Evaluate();
            double OfStep(Rule step) =>
                Rounding.OfThreeFigures(values[step.Target]) + (ChartShare(step, values) * Math.Abs(values[step.Target]));
            double Effect(Symbol moved, double by)
            {
                double up = Math.Abs(Evaluate(moved, by)[Target] - values[Target]);
                double down = Math.Abs(Evaluate(moved, -by)[Target] - values[Target]);
                return double.MaxNumber(double.MaxNumber(up, down), 0);
            }

            return ((Least + ChartShare(Steps[^1], values)) * Math.Abs(values[Target]))
                + Premises.Where(each => each.Value.Doubt > 0).Sum(each => Effect(each.Key, each.Value.Doubt))
                + Steps.SkipLast(1).Sum(step => Effect(step.Target, OfStep(step)));
        }
    }

    public Values Evaluate(Symbol? moved = null, double by = 0)
    {
        Values values = new();
        foreach ((Symbol symbol, Premise premise) in Premises)
        {
            values[symbol] = premise.Value + (symbol == moved ? by : 0);
        }

        foreach (Rule step in Steps)
        {
            values[step.Target] = step.Evaluate(values) + (step.Target == moved ? by : 0);
        }

        return values;
    }

    public bool Gives(Reading cell)
    {
        // Most cells fit with no doubt at all, and spare its sum.
        double value = Value;
        return double.IsFinite(value) && (Rounding.Fits(cell, value, Least * Math.Abs(value)) || Rounding.Fits(cell, value, Doubt));
    }

    public Derivation With(Rule changed) => this with { Steps = [.. Steps.Select(step => step.Target == changed.Target ? changed : step)] };

    /// <summary>With another value of one premise, whose doubt keeps its share.</summary>
    public Derivation With(Symbol symbol, double value)
    {
        Premise old = Premises[symbol];
        Premise premise = new(value, old.Value == 0 ? old.Doubt : Math.Abs(old.Doubt * value / old.Value));
        return this with { Premises = new Dictionary<Symbol, Premise>(Premises) { [symbol] = premise } };
    }

    private static double ChartShare(Rule step, Values values) => step.Choose(values).IsImplicit ? OfChart : 0;
}
