using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Relations;

/// <summary>What a solution leaves open, and which further values would settle it.</summary>
internal sealed class Shortfall(Problem problem, Model model, State state)
{
    private const int MostAlternatives = 6;

    private readonly Question _question = problem.Question;

    private readonly List<Mask> _equations = Unknowns(model, state, default);

    /// <exception cref="InputException">Something asked for is still open, or nothing at all follows from the user's values.</exception>
    public static void Check(Problem problem, Model model, State state)
    {
        Question question = problem.Question;
        bool isShort = question.Asked.Count > 0 ? !question.Asked.All(state.Has) : !UsesAny(state, question.Given);
        if (isShort && new Shortfall(problem, model, state).Advice() is { } advice)
        {
            throw new InputException(advice.Key == "calc.any-value" ? advice : new Message("calc.too-few") { Sequel = advice });
        }
    }

    /// <summary>Null when all that was asked for is known, or with no question marks, all that the relation is mainly about.</summary>
    public Message? Advice()
    {
        Mask asked = model.Slots.Of(_question.Asked), goal = (asked.IsEmpty ? Mains() : asked) - state.Knowledge.Known;
        if (goal.IsEmpty)
        {
            return null;
        }

        if (Settled(default).Has(goal))
        {
            return new Message("calc.any-value", model.Slots.In(goal).ToList());
        }

        // People usually know what the example gives, and the causes, which no law gives. Other variables are a last resort.
        string[] usual = [.. _question.Relation.Example.Split(' ').Select(setting => setting.Split('=')[0]), nu.Name, rho.Name];
        int Rank(int slot) => Array.IndexOf(usual, model.Slots.Symbols[slot].Name) is >= 0 and int place ? place
            : usual.Length + (model.IsCause(model.Slots.Symbols[slot]) ? 0 : 1);
        int[] candidates = [.. (model.Slots.Of(model.Slots.Symbols) - state.Knowledge.Known - asked).Members.OrderBy(Rank)];
        int[] singles = [.. candidates.Where(slot => Rank(slot) <= usual.Length && Settled(slot).Has(goal)).Take(MostAlternatives)];
        Mask enough = singles.Length > 0 ? Mask.Of(singles) : Enough(candidates, goal);
        List<Symbol> further = [.. candidates.Where(slot => enough.Has(slot)).Select(slot => model.Slots.Symbols[slot])];
        Symbol? zero = candidates.Except(singles).Select(slot => model.Slots.Symbols[slot]).FirstOrDefault(symbol =>
            symbol.Domain == Domain.Signed && model.IsCause(symbol)
                && Matching.Determined(Unknowns(model, state, model.Slots.Of(symbol))).Has(goal));
        bool fluidHelps = _question.Fluid is null && Lookups.TakesFluid(_question.Relation) && further.Intersect([rho, mu, nu]).Any();
        return new Message(
            further.Count == 0 ? "calc.ask-less" : singles.Length > 1 ? "calc.give-one" : "calc.give-all",
            further.ConvertAll(symbol => new Message("calc.variable", symbol)))
        {
            Sequel = zero is not null ? new Message("calc.say-zero", zero, zero.Name) : fluidHelps ? new Message("calc.name-fluid") : null,
        };
    }

    private static bool UsesAny(State state, IReadOnlyList<Symbol> given)
    {
        for (Step? step = state.LastStep; step is not null; step = step.Before)
        {
            for (int i = 0; i < given.Count; i++)
            {
                if (state.Slots.Of(given[i]) is >= 0 and int slot && step.Block.Variables.Has(slot))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The unknowns of each unused equation, apart from those that a zero, known or supposed, has struck out.</summary>
    private static List<Mask> Unknowns(Model model, State state, Mask supposed) =>
    [
        .. model.Rules.Where(rule => !model.System.HasUsed(state, rule))
            .Select(rule => Struck(rule, state, supposed) - state.Knowledge.Known - supposed),
    ];

    private static Mask Struck(Rule rule, State state, Mask supposed = default)
    {
        if (rule is not Formula formula)
        {
            return state.Slots.Of(rule.Symbols);
        }

        Zeros zeros = new(symbol => (state.Knowledge.Zero + supposed).Has(state.Slots.Of(symbol)));
        return zeros.StrikeFrom(formula.Left, formula.Right) is var (left, right) ? state.Slots.Of((left - right).Symbols) : default;
    }

    /// <summary>The relation's main results, and all that stands in the law of the first.</summary>
    private Mask Mains()
    {
        Symbol[] mains = [.. _question.Relation.Finds.Where(model.Has)];
        return model.Slots.Of(mains) + Struck(model.Rules.Last(rule => rule.Target == mains[0]), state);
    }

    private Mask Settled(Mask further) => further + Matching.Determined(_equations.ConvertAll(unknowns => unknowns - further));

    /// <summary>Takes candidates until the goal is settled, then puts back each that was not needed.</summary>
    private Mask Enough(int[] candidates, Mask goal)
    {
        Mask taken = candidates.Aggregate(default(Mask), (sofar, slot) => Settled(sofar).Has(slot) ? sofar : sofar + slot);
        return Settled(taken).Has(goal)
            ? Enumerable.Reverse(candidates).Aggregate(taken, (sofar, slot) => Settled(sofar - slot).Has(goal) ? sofar - slot : sofar)
            : default;
    }
}
