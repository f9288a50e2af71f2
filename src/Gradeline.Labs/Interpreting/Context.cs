using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>What the whole sheet says that bears on each of its headings: its fluid, its manometer's liquid, its gauges' divisions.</summary>
internal sealed class Context
{
    /// <summary>So many lines at the top of a worksheet may be its title.</summary>
    public const int TitleLines = 4;

    private const int LongestTitle = 160, MostLines = 200;

    private readonly List<Word> _words = [];

    public Context(Workbook workbook, IReadOnlyList<Field> typed, RigSetup rig)
    {
        Notation = rig.Notation;
        Lines = [.. workbook.Worksheets.SelectMany(sheet => sheet.Lines.Take(MostLines))];
        Titles = [.. workbook.Worksheets.SelectMany(sheet => sheet.Lines.Take(TitleLines)).Where(line => line.Text.Length <= LongestTitle)];
        _words.AddRange(Lines.SelectMany(line => WordsOf(line.Text)));
        _words.AddRange(workbook.Worksheets.SelectMany(sheet => sheet.Tables).SelectMany(table => table.Columns).SelectMany(column => column.Label.Words));
        Divisions = [.. workbook.Worksheets.SelectMany(sheet => sheet.Statements).Where(IsValueOfDivision)];
        Field? fluid = typed.FirstOrDefault(field => field.Heading.Word == Bench.FluidOption.Name);
        IsGas = fluid is not null ? Bench.FluidOption.Means(fluid.AllEntries.First().Text, "air") : Lines.Exists(SpeaksOfAirFlow);
        HasMercuryUnit = workbook.Worksheets.SelectMany(sheet => sheet.Tables).SelectMany(table => table.Columns)
            .Any(column => column.Label.HasUnit && LiquidColumn.LengthOf(column.Label.Unit, LiquidColumn.Mercury) is not null);
        HasGaugeLiquid = Mentions("mercury") || Mentions("spirit") || (IsGas && Mentions("manometer"))
            || typed.Concat(rig.Constants).Any(field => field.Heading.Name is "rho_man" or "sg_man");
    }

    public IReadOnlyList<Notation> Notation { get; }

    public List<Line> Lines { get; }

    public List<Line> Titles { get; }

    /// <summary>The statements that give the value of one division of a scale.</summary>
    public List<Statement> Divisions { get; }

    public bool IsGas { get; }

    /// <summary>Whether heads may have been read on a liquid other than the one that flows.</summary>
    public bool HasGaugeLiquid { get; }

    public bool HasMercuryUnit { get; }

    public bool Mentions(string concept) => _words.Exists(word => word.Says(concept));

    public static List<Word> WordsOf(string text) =>
        text.Length > 2000 ? [] : [.. Spelling.Plain(text).Split('=').SelectMany(WordReader.Read).Where(word => word.Kind == WordKind.Word)];

    /// <summary>A room's air, and air bled from the lines, are not the fluid.</summary>
    public bool SpeaksOfAirFlow(Line line)
    {
        List<Word> words = WordsOf(line.Text);
        bool isNamed = words.Count <= 4 && !words.Exists(LabelReader.NamesQuantity) && words.TrueForAll(word => word.Concepts.Count > 0 || words.Count <= 3);
        return MentionsAir(line) && (Titles.Contains(line) || isNamed)
            && !(words.Count <= 4 && words.Exists(word => word.Says("temperature") || word.Says("density") || word.Says("pressure")))
            && !Lines.Exists(other => WordsOf(other.Text) is var said && said.Exists(word => word.Says("water")) && !said.Exists(word => word.Says("manometer") || word.Says("density")));
    }

    public static bool MentionsAir(Line line) =>
        WordsOf(line.Text) is var words && words.Exists(word => word.Says("air")) && !words.Exists(word => word.Says("bleed"));

    private static bool IsValueOfDivision(Statement statement)
    {
        Dimension? dimension = UnitParser.Readings(statement.Label.Unit).FirstOrDefault()?.Dimension;
        return statement.Value.IsValue && statement.Label.HasUnit && dimension is not null
            && (dimension.Division < 0 || (dimension.Division == 0 && statement.Label.Mentions("division")));
    }
}
