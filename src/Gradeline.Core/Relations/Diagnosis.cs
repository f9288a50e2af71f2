using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Units;

namespace Gradeline.Core.Relations;

/// <summary>Says why an attempt found no physical solution.</summary>
internal sealed class Diagnosis(Relation relation, Attempt attempt, Givens givens)
{
    /// <summary>How far to each side of a border the ends of a jump are taken.</summary>
    private const double Hair = 1e-7;

    private static readonly Symbol Border = new(nameof(Border), Kind.Number, Domain.Signed);

    public List<Message> Reasons()
    {
        State given = givens.On(attempt.Model);
        IEnumerable<Obstacle.WrongZone> missed = attempt.Obstacles.OfType<Obstacle.WrongZone>();
        Message reason = missed.Select(each => Jump(each.Condition, given)).FirstOrDefault(jump => jump is not null) ?? Blocked();
        return
        [
            reason,
            .. attempt.Model.PassedBy(given).Where(bound => bound.Strictness == Strictness.Valid)
                .Select(bound => Statements.Of(bound, given)),
        ];
    }

    private Message Blocked()
    {
        if (attempt.All.MinBy(each => each.Passed.Count) is { } beyond)
        {
            Bound passed = beyond.Passed.First(bound => bound.Strictness == Strictness.Required);
            return new Message("calc.no-solution") { Sequel = Statements.Of(passed, beyond.State) };
        }

        // A zone that was tried and did not fit says least, and a value that cannot be says most.
        Obstacle obstacle = attempt.Obstacles.MinBy(each => each switch { Obstacle.Impossible => 0, Obstacle.NoRoot => 1, _ => 2 })!;
        State state = obstacle.State;
        switch (obstacle)
        {
            case Obstacle.Impossible { Symbol: var symbol }:
                Message value = Statements.Of(state.Slots[state.Slots.Of(symbol)], state[symbol]);
                return relation.Explained(
                    new Message("calc.impossible-result", Statements.Of(state.LastStep!.Block.Closings[0]), value), symbol);
            case Obstacle.NoRoot { Block: var block }:
                List<Symbol> sought = [.. block.Tears.Select(tear => state.Slots.Symbols[tear])];
                List<Message> known = Statements.ValuesOf(state.Slots.In(block.Variables & state.Knowledge.Known), state);
                return relation.Explained(
                    new Message("calc.no-root", sought, block.Closings.Select(Statements.Of).ToList(), known), sought[0]);
            default:
                return new Message("calc.no-zone");
        }
    }

    /// <summary>
    /// Holds the solution to each side of a zone's border in turn, and leaves one given open to see what it would have to be.
    /// The one furthest down the chain of causes is tried first: a head, sooner than a roughness.
    /// </summary>
    private Message? Jump(Comparison border, State given)
    {
        Model Beside(double share) => attempt.Model.With(Border.Is(border.Left), Border.Is(border.Right * share));
        (Model below, Model above) = (Beside(1 - Hair), Beside(1 + Hair));
        foreach (Symbol target in given.Known.Reverse().Intersect(givens.Typed))
        {
            State? At(Model side) => side.System.Solve(givens.On(side, without: target)).Solutions.Find(state => state.Has(target));
            if (At(below) is { } low && At(above) is { } high && (given[target] - low[target]) * (given[target] - high[target]) <= 0)
            {
                (State near, State far) = low[target] < high[target] ? (low, high) : (high, low);
                Symbol[] sought =
                    [.. low.Known.Except(given.Known).Where(symbol => attempt.Model.IsCause(symbol) && symbol != Border)];
                return new Message(
                    "calc.jump",
                    Statements.ValuesOf([target], given),
                    new Message("calc.equals", border.Left, border.Right),
                    Statements.ValuesOf([target, .. sought], near),
                    Statements.ValuesOf([target, .. sought], far));
            }
        }

        return null;
    }
}
