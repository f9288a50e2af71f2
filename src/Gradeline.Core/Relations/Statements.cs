using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Relations;

/// <summary>Equations, bounds and values as the parts of messages.</summary>
internal static class Statements
{
    /// <summary>"d = 16 mm", for each of the symbols.</summary>
    public static List<Message> ValuesOf(IEnumerable<Symbol> symbols, IValues values) =>
        [.. symbols.Distinct().Select(symbol => new Message("calc.equals", symbol, new Amount(values[symbol], symbol.Kind)))];

    /// <summary>A law of the relation is quoted as it was declared, zeros and all.</summary>
    public static Message Of(Equation equation) => equation.Laws is [{ Formula: var law }]
        ? law.IsLookup ? new Message("calc.looked-up", law.Target, law.Inputs) : new Message("calc.equals", law.Left, law.Right)
        : new Message("calc.equals", equation.Left, equation.Right);

    /// <summary>"Re &lt; 2300", with the unit of a constant that has one.</summary>
    public static Message Of(Comparison test) => new(
        "calc.inequality",
        test.Left,
        test.Sign,
        test.Left.Symbols.ToList() is [{ Kind.NeedsUnit: true } only] && !test.Right.Symbols.Any()
            ? new Amount(test.Right.Evaluate(new Values()), only.Kind)
            : test.Right);

    public static Message Of(Bound bound, IValues values)
    {
        string key = bound.Strictness switch
        {
            Strictness.Required => "calc.required",
            Strictness.Valid => "calc.out-of-range",
            _ => "calc.doubtful",
        };
        Message range = new(key, Of(bound.Test), ValuesOf(bound.Test.Symbols, values));
        return bound.Why is null ? range : range with { Sequel = new Message(bound.Why) };
    }

    /// <summary>A value that the variable cannot have, and the values that it can.</summary>
    public static Message Of(Variable variable, double value)
    {
        Symbol symbol = variable.Symbol;
        Amount Shown(double each) => new(each, symbol.Kind);
        Amount amount = Shown(value);
        return variable.Span is { } span ? new Message("calc.outside-span", symbol, amount, Shown(span.Low), Shown(span.High))
            : !double.IsFinite(value) ? new Message("calc.infinite", symbol)
            : symbol.Kind == Kind.Temperature ? new Message("calc.below-absolute-zero", symbol, amount)
            : new Message(variable.MayBeZero ? "calc.negative" : "calc.not-positive", symbol, amount);
    }

    public static Message Of(Mismatch mismatch, State state)
    {
        Equation equation = mismatch.Equation;
        Kind kind = equation.Left is Symbol symbol ? symbol.Kind : Kind.Number;
        (double left, double right) = (equation.Left.Evaluate(state), equation.Right.Evaluate(state));
        Unit unit = kind.UnitFor(left == 0 ? right : left);
        return new Message("calc.mismatch", Of(equation), new Amount(left, unit), new Amount(right, unit), 100 * mismatch.Misfit);
    }

    public static Message LawUnmet(State state) => new("calc.law-unmet", ValuesOf(new[] { lambda, Re }.Where(state.Has), state));

    /// <summary>A variable that only another option, or a look-up, would bring in.</summary>
    public static Message NotInUse(Relation relation, Symbol symbol)
    {
        List<string> options =
        [
            .. relation.Choices.SelectMany(choice => choice.Alternatives
                .Where(alternative => alternative.Laws.Any(law => law.Symbols.Contains(symbol)))
                .Select(alternative => $"{choice.Name}={alternative.Word}")),
        ];
        return new Message("calc.not-in-use", symbol, options.Count > 0 ? options : [symbol == temp ? "fluid=…" : "fittings=gate-valve"]);
    }

    /// <summary>What the user should know of these solutions: that there are several, and which bounds they pass.</summary>
    public static void AddWarnings(List<Message> warnings, List<Candidate> solutions)
    {
        Candidate first = solutions[0];
        if (solutions.Count > 1)
        {
            Symbol telling = first.State.Known.First(symbol => !Sifting.Agree(first.State, solutions[1].State, symbol));
            double[] roots = [.. solutions.Where(each => each.State.Has(telling)).Select(each => each.State[telling])];
            Unit unit = telling.Kind.UnitFor(roots.Max(Math.Abs));
            Message[] stated = Array.ConvertAll(roots, root => new Message("calc.equals", telling, new Amount(root, unit)));
            warnings.Add(new Message("calc.several", solutions.Count, stated));
        }

        foreach (Bound bound in first.Passed)
        {
            if (bound.Strictness != Strictness.Usual)
            {
                warnings.Add(Of(bound, first.State));
            }
        }

        if (first.Inexact.Count > 0
            && first.State.Known.Where(symbol => !double.IsFinite(first.Estimates[symbol].StandardUncertainty)).ToList() is [_, ..] steep)
        {
            warnings.Add(new Message("calc.no-slope", steep));
        }
    }
}
