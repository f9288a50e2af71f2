using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Reports.Languages;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Core.Relations;

public class DeclarationTests
{
    public static TheoryData<string> Ids => [.. RelationList.All.Select(relation => relation.Id)];

    public static TheoryData<string> Problems =>
        [.. File.ReadLines(Repository.PathOf("tests/Gradeline.Tests/Fixtures/course-problems.txt")).Where(line => line[0] != '#')];

    internal static IEnumerable<Rule> EveryLaw => ConsistentState.EveryVariant.SelectMany(variant => new Problem(variant).Model.Rules);

    [Fact]
    public void There_are_fifty() => Assert.Equal(50, RelationList.All.DistinctBy(relation => relation.Id).Count());

    [Fact]
    public void Every_equation_balances() => Assert.All(EveryLaw, law => Assert.True(Dimensions.Balance(law), law.Target.Name));

    [Fact]
    public void Every_bound_compares_like_with_like() => Assert.All(
        ConsistentState.EveryVariant.SelectMany(variant => new Problem(variant).Model.Bounds)
            .SelectMany(bound => bound.When.Append(bound.Test)),
        test => Assert.NotNull(Dimensions.Of(test.Left - test.Right)));

    [Theory]
    [MemberData(nameof(Ids))]
    public void No_two_variables_of_a_relation_look_alike(string id)
    {
        Relation relation = RelationList.All.First(each => each.Id == id);
        Symbol[] variables = [.. relation.Variables.Union(Lookups.VariablesOf(relation))];
        Assert.Distinct(variables.Select(symbol => symbol.Name));
        foreach (Phrasebook words in Enum.GetValues<Language>().Select(language => new Phrasebook(language, Calculate.SubjectOf(id))))
        {
            Assert.Distinct(variables.Select(symbol => words.Glyph(symbol).ToString()));
            Assert.Distinct(variables.Select(symbol => words.Name(symbol).ToString()));
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_example_is_solved_whole_and_without_a_warning(string id)
    {
        Outcome outcome = Calc.Json($"{id} {RelationList.All.First(each => each.Id == id).Example}");
        Assert.Empty(outcome.Warnings);
        Assert.Empty(outcome.Notes);
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void A_course_problem_has_its_known_answer(string line)
    {
        string[] parts = line.Split(" | ");
        Outcome outcome = Tool.Run(["calc", .. parts[0].Split("; "), "--json"]);
        foreach (string[] expected in parts[2].Split("; ").Select(each => each.Split('=')))
        {
            Near.Relative(Number(expected[1]), outcome.Value(expected[0]), Number(parts[1]));
        }
    }

    [Theory]
    [InlineData("intensifier p1=1MPa d1=100mm d2=20mm eta=0.8", "p2", 20e6)]
    [InlineData("intensifier Q1=25L/s d1=100mm d2=20mm", "Q2", 1e-3)]
    [InlineData("cylinder d=200mm d_rod=100mm p1=1MPa p2=0.4MPa eta=0.9", "F", 6000 * Math.PI)]
    [InlineData("cylinder d=200mm d_rod=100mm Q1=4L/s", "Q2", 3e-3)]
    [InlineData("hydrostatic p0=10kPa depth=2m rho=1000kg/m3", "p_abs", 101_325 + 10_000 + 19_613.3)]
    [InlineData("hydraulic-diameter shape=annulus d1=30mm d2=50mm", "d_h", 0.02)]
    [InlineData("hydraulic-diameter shape=rectangle b=3m height=1m", "d_h", 1.5)]
    [InlineData("orifice-plate d=100mm d_hole=50mm", "zeta", 29.6534)]
    [InlineData("bend d=100mm r_bend=400mm lambda=0.02 angle=30deg", "zeta", 0.114)]
    public void The_rest_have_their_closed_forms(string line, string name, double expected) =>
        Near.Relative(expected, Calc.Json(line).Value(name), 1e-5);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
