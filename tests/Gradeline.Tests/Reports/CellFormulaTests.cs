using System.Reflection;
using ClosedXML.Excel;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Units;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Tests.Core.Formulas;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Reports;

/// <summary>ClosedXML is the engine here, and shares no code with Gradeline.</summary>
public class CellFormulaTests
{
    private static readonly Symbol X = new("x", Kind.Number);

    [Fact]
    public void Every_function_has_a_spreadsheet_name()
    {
        Function[] functions =
            [.. typeof(Function).GetFields(BindingFlags.Static | BindingFlags.Public).Select(each => (Function)each.GetValue(null)!)];
        Assert.Contains(Function.Tan, functions);
        Assert.All(functions, function => Assert.Equal(function.Apply(0.7), Evaluate(new Call(function, X), 0.7), tolerance: 1e-15));
    }

    [Fact]
    public void Brackets_allow_for_a_spreadsheets_own_precedence()
    {
        Assert.Equal(-9, Evaluate(-X.Pow(2), 3));
        Assert.Equal(9, Evaluate(X.Pow(2), -3));
        Assert.Equal(512, Evaluate(((Expr)2).Pow(X.Pow(2)), 3));
        Assert.Equal(0.125, Evaluate(((Expr)2).Pow(-X), 3));
        Assert.Equal(8, Evaluate(10 - (X - 1), 3));
        Assert.Equal(2, Evaluate(12 / (X * 2), 3));
        Assert.Equal(-4, Evaluate(-(X + 1), 3));
    }

    [Theory]
    [InlineData("mm", "A1/1000", "A1*1000")]
    [InlineData("degC", "A1+273.15", "A1-273.15")]
    [InlineData("L/min", "A1/60000", "A1*60000")]
    [InlineData("m", "A1", "A1")]
    public void Units_are_converted_as_a_person_would_write_it(string unit, string toSi, string fromSi) =>
        Assert.Equal((toSi, fromSi), (new CellFormula("A1").From(Unit.Of(unit)).Text, new CellFormula("A1").Into(Unit.Of(unit)).Text));

    [Fact]
    public void A_decision_is_nested_IFs()
    {
        Decision<string> size = new(X < 1, new(X <= 0, "none", "\"few\""), new(X >= 9, "many", "some"));
        Assert.Equal(
            "IF(A1<1,IF(A1<=0,\"none\",\"\"\"few\"\"\"),IF(A1>=9,\"many\",\"some\"))",
            CellFormula.Of(size, CellFormula.Of, _ => new CellFormula("A1")).Text);
    }

    [Fact]
    public void Colebrooks_law_is_solved_to_machine_precision_from_any_start_on_the_Moody_chart()
    {
        Formula law = FormulaTests.EveryRule.SelectMany(rule => rule is Piecewise zoned ? zoned.Branches.Outcomes : [(Formula)rule])
            .First(formula => formula.Law == "colebrook" && formula.Inputs.Contains(Re));
        IReadOnlyList<Expr> steps = Iteration.Steps(law);
        foreach ((double reynolds, double roughness, double start) in
            from reynolds in new[] { 2000, 1e4, 1e6, 1e8 }
            from roughness in new[] { 0, 1e-4, 0.05 }
            from start in new[] { 0.006, 0.02, 0.3 }
            select (reynolds, roughness, start))
        {
            Values values = new() { [Re] = reynolds, [k_rel] = roughness, [law.Target] = start };
            double solved = steps.Aggregate(start, (_, step) => values[law.Target] = step.Evaluate(values));
            Assert.Equal(1, solved / Colebrook.Solve(reynolds, roughness), tolerance: 1e-14);
        }
    }

    private static double Evaluate(Expr expression, double x) =>
        XLWorkbook.EvaluateExpr(CellFormula.Of(expression, _ => CellFormula.Of(x)).Text).GetNumber();
}
