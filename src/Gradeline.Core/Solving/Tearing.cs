using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>Opens a loop of equations at the variables from which the rest follow most simply.</summary>
internal sealed class Tearing(Slots slots, List<Pending> pending, Mask known)
{
    private const int AsDeclared = 1, Rearranged = 3, TwoValued = 8, Searched = 20;

    private readonly Mask _determined = Matching.Determined(pending.ConvertAll(each => each.Equation.Variables - known));

    public static int Cost(Equation equation, int slot) => equation.For(slot) switch
    {
        null => Searched,

        // A zero above the bar gives zero only if what is below does not turn out to be zero too, so that can wait.
        [{ Formula.Right: Constant { Value: 0 } }] when equation.Laws[0].Formula.Right is Binary { Operator: Operator.Divide } => TwoValued,
        [var only] => only.IsAsDeclared ? AsDeclared : Rearranged,
        _ => TwoValued,
    };

    /// <summary>An equation with one unknown, or with none.</summary>
    public static Move.Solve Alone(Equation equation, Mask known, Mask closed) =>
        new(
            [equation.Variables - known is { IsEmpty: false, First: var slot }
                ? new Block([slot], [], [equation]) { Roots = equation.For(slot) }
                : new Block([], [], [equation])],
            closed);

    /// <summary>The simplest block with so many tears, if there is one.</summary>
    public Move.Solve? With(int tears)
    {
        Loop[] loops = [.. Subsets(_determined, tears).Select(Trace).OfType<Loop>().OrderBy(loop => loop.Cost)];
        return (tears > 1 ? null : loops.Select(Substituted).FirstOrDefault(move => move is not null))
            ?? loops.FirstOrDefault()?.Searched();
    }

    private static IEnumerable<Mask> Subsets(Mask all, int size) => size == 0
        ? [default]
        : all.Members.SelectMany(last => Subsets(Mask.Of(all.Members.Where(each => each < last)), size - 1).Select(rest => rest + last));

    private Loop? Trace(Mask tears)
    {
        Mask reached = known + tears;
        List<Pending> left = pending.FindAll(each => (known + _determined).Has(each.Equation.Variables)), closings = [];
        List<Link> chain = [];
        while (closings.Count < tears.Count)
        {
            if (left.Find(each => reached.Has(each.Equation.Variables)) is { } closing)
            {
                closings.Add(closing);
                left.Remove(closing);
                continue;
            }

            Link? link = left.Where(each => (each.Equation.Variables - reached).Count == 1)
                .Select(each => new Link(each, (each.Equation.Variables - reached).First))
                .Where(each => each.Cost < Searched)
                .MinBy(each => each.Cost);
            if (link is null)
            {
                return null;
            }

            chain.Add(link);
            reached += link.Slot;
            left.Remove(link.Source);
        }

        Mask needed = Mask.Union(closings.Select(each => each.Equation.Variables));
        foreach (Link link in Enumerable.Reverse(chain).Where(link => needed.Has(link.Slot)))
        {
            needed += link.Source.Equation.Variables;
        }

        return needed.Has(tears) ? new Loop(tears, chain.FindAll(link => needed.Has(link.Slot)), closings) : null;
    }

    /// <summary>The loop as one equation in its tear, where that has a closed form or the tear cancels out of it.</summary>
    private Move.Solve? Substituted(Loop loop)
    {
        Move.Solve searched = loop.Searched();
        if (searched.Blocks is not [var block] || Array.Exists(block.Chain, link => link.Formula.IsImplicit || link.Formula.IsLookup))
        {
            return null;
        }

        Equation closing = block.Closings[0];
        Expr Through(Expr side) =>
            Enumerable.Reverse(block.Chain).Aggregate(side, (sofar, link) => sofar.Replace(link.Formula.Target, link.Formula.Right));
        Variable tear = slots[block.Tears[0]];
        Law[] laws = [.. block.Chain.SelectMany(link => link.From.Laws), .. closing.Laws];
        (Expr left, Expr right) = (Through(closing.Left), Through(closing.Right));
        (Expr plainLeft, Expr plainRight) = new Expander(symbol => symbol == tear.Symbol).Cancelled(left, right, _ => tear.MayBeZero);
        if (!(plainLeft - plainRight).Contains(tear.Symbol))
        {
            bool isOneSided = plainLeft is Constant { Value: 0 } != plainRight is Constant { Value: 0 };
            return isOneSided ? null : Alone(new Equation(slots, plainLeft, plainRight, laws), known, searched.Closed);
        }

        return new Equation(slots, left, right, laws).For(block.Tears[0]) is { } roots
            ? searched with { Blocks = [block with { Roots = roots }] }
            : null;
    }

    private sealed record Link(Pending Source, int Slot)
    {
        public int Cost => Tearing.Cost(Source.Equation, Slot);
    }

    private sealed record Loop(Mask Tears, List<Link> Chain, List<Pending> Closings)
    {
        public int Cost => Chain.Sum(link => link.Cost);

        public Move.Solve Searched()
        {
            IEnumerable<Assignment[]> chains = Chain.Aggregate(
                (IEnumerable<Assignment[]>)[[]],
                (sofar, link) =>
                    sofar.SelectMany(_ => link.Source.Equation.For(link.Slot)!, Assignment[] (start, next) => [.. start, next]));
            return new Move.Solve(
                [.. chains.Select(chain => new Block([.. Tears.Members], chain, [.. Closings.Select(each => each.Equation)]))],
                Mask.Of(Closings.Select(each => each.Number)),
                Mask.Of(Chain.Select(link => link.Source.Number)));
        }
    }
}
