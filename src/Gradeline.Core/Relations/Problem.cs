using Gradeline.Core.Formulas;
using Gradeline.Core.Relations.Topics;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Relations;

/// <summary>A question made ready, to be solved for one set of numbers or for thousands. It may be shared between threads.</summary>
internal sealed class Problem
{
    /// <summary>Redundant values that agree this well were rounded to three digits, or used g = 9.81.</summary>
    private const double Rounding = 5e-3;

    private readonly List<Message> _warnings;
    private readonly Lazy<Model>? _withoutFriction, _atRest;

    /// <exception cref="InputException">Something is asked for that the chosen options do not have.</exception>
    public Problem(Question question)
    {
        Relation relation = question.Relation;
        Alternative[] chosen = [.. relation.Choices.Select(question.Of)];
        Rule[] laws = [.. relation.Laws, .. chosen.SelectMany(alternative => alternative.Laws)];
        Lookups lookups = new(question, laws);
        Question = question;
        Model = new Model(
            [.. lookups.Rules, .. laws], [.. relation.Bounds, .. chosen.SelectMany(each => each.Bounds), .. lookups.Bounds],
            question.Fluid);
        Supplied =
        [
            .. lookups.Values,
            .. Model.Slots.Symbols.Except(lookups.Values.Select(each => each.Symbol))
                .Where(symbol => !question.Names(symbol) && relation.DefaultOf(symbol) is not null)
                .Select(symbol => new Supplied(symbol, relation.DefaultOf(symbol)!.Value, Provenance.Default)),
        ];
        if (question.Asked.FirstOrDefault(symbol => !Model.Has(symbol)) is { } absent)
        {
            throw new InputException(Statements.NotInUse(relation, absent));
        }

        _warnings =
        [
            .. lookups.Warnings,
            .. question.Given.Where(symbol => !Model.Has(symbol) && (symbol != temp || question.Fluid is null))
                .Select(symbol => Statements.NotInUse(relation, symbol)),
        ];
        if (relation.Choices.Contains(FrictionChoice.Method))
        {
            _withoutFriction = new(() => Model.Without(question.Of(FrictionChoice.Method)));
            _atRest = new(() => _withoutFriction.Value.With(v.Is(0)));
        }
    }

    public Question Question { get; }

    public Model Model { get; }

    /// <summary>The defaults and the handbook's values that it uses.</summary>
    public IReadOnlyList<Supplied> Supplied { get; }

    /// <param name="values">One for each of the question's givens, in SI.</param>
    /// <exception cref="InputException">The values are impossible, too few, or contradict each other.</exception>
    /// <exception cref="NoSolutionException">Nothing physical satisfies them.</exception>
    public Answer Solve(params ReadOnlySpan<Uncertain> values)
    {
        Givens givens = new(Question.Given, values, Supplied);
        State start = givens.On(Model);
        Refuse(start);
        Attempt attempt = new(Model, givens, Question.Asked, start);
        List<Message> warnings = [.. _warnings];
        attempt = attempt.Best is [{ Misfit: <= Rounding }, ..] ? attempt : WithoutFriction(givens, warnings) ?? attempt;
        Candidate first = attempt.Best is [var best, ..]
            ? best
            : throw new NoSolutionException(new Diagnosis(Question.Relation, attempt, givens).Reasons());
        Reconcile(first, warnings);
        Shortfall.Check(this, attempt.Model, first.State);
        Statements.AddWarnings(warnings, attempt.Best);
        return new Answer(attempt.Model, attempt.Best, warnings);
    }

    /// <summary>Values that were given twice over must agree, to within their rounding or their limits.</summary>
    private void Reconcile(Candidate solution, List<Message> warnings)
    {
        if (solution.Misfit <= Sifting.Agreement)
        {
            return;
        }

        foreach (Mismatch mismatch in solution.State.Mismatches.Where(each => each.Misfit > Sifting.Agreement))
        {
            Uncertain residual = Propagation.Residual(solution.Estimates, mismatch.Equation);
            Message statement = Statements.Of(mismatch, solution.State);
            if (mismatch.Misfit <= Rounding || Math.Abs(residual.Value) <= residual.LimitError)
            {
                warnings.Add(new Message("calc.nearly-agree", statement));
            }
            else if (mismatch.IsInAssumedZone)
            {
                Message failure = new("calc.out-of-reach", statement);
                throw new NoSolutionException(Question.Relation.Explained(failure, mismatch.Equation.Left));
            }
            else
            {
                throw new InputException(new Message("calc.contradiction", statement));
            }
        }
    }

    private void Refuse(State given)
    {
        for (int i = 0; i < Question.Given.Count; i++)
        {
            if (Model.Slots.Of(Question.Given[i]) is >= 0 and int slot && !Model.Slots[slot].Admits(given.Values[slot]))
            {
                throw new InputException(new Message("calc.impossible-given", Statements.Of(Model.Slots[slot], given.Values[slot])));
            }
        }

        if (Model.PassedBy(given).Find(bound => bound.Strictness == Strictness.Required) is { } passed)
        {
            // One value beyond its bound is a slip. Two that are each possible, but not together, describe nothing real.
            Message reason = Statements.Of(passed, given);
            throw passed.Symbols.Count() > 1
                ? new NoSolutionException(new Message("calc.no-solution") { Sequel = reason })
                : new InputException(reason);
        }
    }

    /// <summary>
    /// A friction factor that was given or measured stands even if no roughness explains it, and liquid at rest needs none.
    /// </summary>
    private Attempt? WithoutFriction(Givens givens, List<Message> warnings)
    {
        Attempt? Try(Lazy<Model>? model) =>
            model is not null
                && new Attempt(model.Value, givens, Question.Asked) is { Best: [{ Misfit: <= Sifting.Agreement }, ..] } attempt
                ? attempt
                : null;

        if (Try(_atRest) is { } still && still.Best[0].State.Has(d))
        {
            return still;
        }

        if (!Question.Names(k, k_rel) && Supplied.All(each => each.Symbol != k)
            && Try(_withoutFriction) is { Best: [{ State: var state }, ..] } measured && state.Has(lambda))
        {
            warnings.Add(Statements.LawUnmet(state));
            return measured;
        }

        return null;
    }
}
