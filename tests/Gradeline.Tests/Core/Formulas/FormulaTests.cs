using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Sheets;
using Gradeline.Tests.Support;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Core.Formulas;

public class FormulaTests
{
    internal static IEnumerable<Rule> EveryRule =>
        ExperimentList.All.SelectMany(ModelsOf).SelectMany(model => model.Rules.Concat(model.Fallbacks))
            .Concat(BuiltInFluids.All.SelectMany(fluid => fluid.Formulas))
            .Concat(FrictionMethods.All.Select(method => method.Rule))
            .Append(PipeFlow.LocalLoss);

    private static IEnumerable<Formula> EveryFormula =>
        EveryRule.SelectMany(rule => rule is Piecewise zoned ? zoned.Branches.Outcomes : [(Formula)rule]).Distinct();

    /// <summary>With each word that a run may have, and with no readings, or nearly all of them.</summary>
    internal static IEnumerable<Model> ModelsOf(Experiment experiment)
    {
        Setting[] defaults =
        [
            .. experiment.Options.Where(option => option.DefaultWord is not null)
                .Select(option => new Setting(option, option.DefaultWord!, Origin.Default)),
        ];
        Setting[][] choices =
        [
            [],
            .. experiment.Options.Where(option => option.IsPerRun)
                .SelectMany(option => option.Words.Select(word => new[] { new Setting(option, word, Origin.Column) })),
        ];
        string[][] withheld = [["angle", "d", "d1", "h"], ["width", "H2", "A", "L1", "L2"]];
        HashSet<Symbol>[] readings =
            [
                [],
                .. withheld.Select(names =>
                    experiment.Inputs.Select(input => input.Symbol).ExceptBy(names, symbol => symbol.Name).ToHashSet()),
            ];
        return choices.SelectMany(
            _ => readings, (choice, given) => experiment.Model(new Settings([.. defaults, .. choice]) { Given = given }));
    }

    [Fact]
    public void Every_declared_formula_balances() => Assert.All(EveryRule, rule => Assert.True(Dimensions.Balance(rule), rule.Target.Name));

    [Fact]
    public void A_wrong_formula_does_not()
    {
        Assert.False(Dimensions.Balance(v.Is(Q / d)));
        Assert.False(Dimensions.Balance(h_loss.Is(d + 1)));
        Assert.False(Dimensions.Balance(lambda.Is(Lg(d))));
        Assert.False(Dimensions.Balance(A.Is(d.Pow(lambda))));
        Assert.True(Dimensions.Balance(v.Is(Sqrt(2 * g * h_loss))));
    }

    [Fact]
    public void Every_slope_matches_a_central_difference()
    {
        Random random = new(2);
        foreach (Formula formula in EveryFormula.Where(formula => !formula.IsSimulated))
        {
            Values point = Point(formula, random);
            point[formula.Target] = formula.Solve(point);
            foreach ((Symbol input, Expr slope) in formula.Inputs.Zip(formula.Slopes))
            {
                double step = 1e-6 * point[input];
                double At(double shift) => formula.Solve(new Values(point) { [input] = point[input] + shift });
                double difference = (At(step) - At(-step)) / (2 * step);
                Assert.True(
                    Math.Abs(slope.Evaluate(point) - difference) <= 1e-6 * (Math.Abs(difference) + Math.Abs(At(0) / point[input])),
                    $"{formula.Target} by {input}");
            }
        }
    }

    [Fact]
    public void A_formula_rearranged_for_any_lone_symbol_gives_it_back()
    {
        Random random = new(3);
        Formula[] formulas =
        [
            PipeFlow.DarcyWeisbach,
            PipeFlow.Area,
            FlowMeasurement.VNotch,
            FrictionLaws.Altshul.Formula,
            .. HeadMeasurement.Ways,
        ];
        foreach (Formula formula in formulas)
        {
            Values point = Point(formula, random);
            point[formula.Target] = formula.Solve(point);
            Assert.All(formula.Inputs, input => Near.Relative(point[input], formula.For(input).Solve(point), 1e-9));
        }
    }

    [Fact]
    public void A_symbol_that_stands_twice_is_not_isolated()
    {
        Formula colebrook = FrictionLaws.ColebrookWhite.Formula;
        Assert.Null(Algebra.Isolate(lambda_theory, colebrook.Left, colebrook.Right));
        Near.Relative(0.01, colebrook.For(k_rel).Solve(new Values { [Re] = 1e5, [lambda_theory] = Reference.Colebrook(1e5, 0.01) }), 1e-9);
    }

    [Fact]
    public void The_worked_values_in_the_comments_hold()
    {
        Near.Relative(
            4.079,
            PipeFlow.DarcyWeisbach.Solve(
                new Values
                {
                    [lambda] = 0.02,
                    [L] = 100,
                    [d] = 0.1,
                    [v] = 2,
                    [g] = 9.80665,
                }),
            1e-4);
        Near.Relative(4.41e-3, FlowMeasurement.VNotch.Solve(new Values { [FlowMeasurement.h_weir] = 0.1, [g] = 9.80665 }), 1e-3);
        Near.Relative(65, PipeFlow.EntryLength(2300).Evaluate(new Values { [Re] = 1000, [d] = 1 }));
        Near.Relative(32.5, PipeFlow.EntryLength(2300).Evaluate(new Values { [Re] = 1e4, [d] = 1 }));
    }

    [Fact]
    public void A_calculation_is_cut_to_what_is_needed_or_affected()
    {
        Calculation all = new([PipeFlow.Area, PipeFlow.MeanVelocity, PipeFlow.RelativeRoughness, PipeFlow.Reynolds]);
        Assert.Equal([A, v], all.LeadingTo(v).Steps.Select(step => step.Target));
        Assert.Equal([v, Re], all.Following(Q).Steps.Select(step => step.Target));
        Assert.Equal([d, Q, k, nu], all.Inputs);
    }

    /// <summary>Random inputs for which the formula has a value.</summary>
    private static Values Point(Formula formula, Random random) =>
        Enumerable.Range(0, 200).Select(attempt =>
        {
            Values point = new();
            foreach (Symbol input in formula.Inputs)
            {
                double usual = input == temp ? 290 : (input.Family ?? input) == Re ? 2e4 : (input.Family ?? input) == k_rel ? 0.003 : 1;
                point[input] = usual * (1 + (0.1 * (1 + attempt) * random.NextDouble()));
            }

            return point;
        }).First(point => double.IsFinite(formula.Solve(point)));
}
