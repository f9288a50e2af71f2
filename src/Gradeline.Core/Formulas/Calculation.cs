namespace Gradeline.Core.Formulas;

/// <summary>Rules in an order in which each needs only inputs and earlier results.</summary>
internal sealed class Calculation(IReadOnlyList<Rule> steps)
{
    public IReadOnlyList<Rule> Steps => steps;

    /// <summary>The symbols that must be known beforehand.</summary>
    public IReadOnlyList<Symbol> Inputs =>
        field ??= [.. steps.SelectMany(step => step.Inputs).Except(steps.Select(step => step.Target))];

    /// <summary>Adds each step's result to the values.</summary>
    public Values Evaluate(Values values)
    {
        for (int i = 0; i < steps.Count; i++)
        {
            values[steps[i].Target] = steps[i].Evaluate(values);
        }

        return values;
    }

    /// <summary>Only the steps that the results need.</summary>
    public Calculation LeadingTo(params IEnumerable<Symbol> results)
    {
        HashSet<Symbol> needed = [.. results];
        List<Rule> kept = [];
        foreach (Rule step in steps.Reverse().Where(step => needed.Contains(step.Target)))
        {
            kept.Insert(0, step);
            needed.UnionWith(step.Inputs);
        }

        return new Calculation(kept);
    }

    /// <summary>Only the steps to redo once these symbols have been given other values.</summary>
    public Calculation Following(params IReadOnlyList<Symbol> changed)
    {
        HashSet<Symbol> stale = [.. changed];
        List<Rule> kept = [];
        foreach (Rule step in steps.Where(step => !changed.Contains(step.Target) && step.Inputs.Any(stale.Contains)))
        {
            kept.Add(step);
            stale.Add(step.Target);
        }

        return new Calculation(kept);
    }
}
