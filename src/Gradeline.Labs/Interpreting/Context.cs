using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>What the whole sheet says that bears on each heading: its fluid, its manometer's liquid, its gauges' divisions.</summary>
internal sealed class Context
{
    /// <summary>So many lines at the top of a worksheet may be its title.</summary>
    public const int TitleLines = 4;

    private const int LongestTitle = 160, LongestText = 2000, MostLines = 200;

    /// <summary>A line of no more words than this is a name, such as "Fluid: air", and not a sentence.</summary>
    private const int MostWordsOfName = 4;

    private readonly List<Word> _words = [];

    public Context(Workbook workbook, IReadOnlyList<Field> typed, RigSetup rig)
    {
        Notation = rig.Notation;
        Lines = [.. workbook.Worksheets.SelectMany(sheet => sheet.Lines.Take(MostLines))];
        Titles = [.. workbook.Worksheets.SelectMany(sheet => sheet.Lines.Take(TitleLines)).Where(line => line.Text.Length <= LongestTitle)];
        _words.AddRange(Lines.SelectMany(line => WordsOf(line.Text)));
        IEnumerable<Table> tables = workbook.Worksheets.SelectMany(sheet => sheet.Tables);
        List<Label> headings = [.. tables.SelectMany(table => table.Columns).Select(column => column.Label)];
        _words.AddRange(headings.SelectMany(label => label.Words));
        Divisions = [.. workbook.Worksheets.SelectMany(sheet => DivisionsIn(sheet.Statements))];
        Field? fluid = typed.FirstOrDefault(field => field.Heading.Word == Bench.FluidOption.Name);
        IsGas = fluid is not null ? Bench.FluidOption.Means(fluid.AllEntries.First().Text, "air") : Lines.Exists(SpeaksOfAirFlow);
        HasMercuryUnit = headings.Exists(label => label.HasUnit && LiquidColumn.LengthOf(label.Unit, LiquidColumn.Mercury) is not null);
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

    public static List<Word> WordsOf(string text) => text.Length > LongestText
        ? []
        : [.. Spelling.Plain(text).Split('=').SelectMany(WordReader.Read).Where(word => word.Kind == WordKind.Word)];

    /// <summary>Whether a line speaks of air, other than of bleeding it from the lines.</summary>
    public static bool MentionsAir(Line line)
    {
        List<Word> words = WordsOf(line.Text);
        return words.Exists(word => word.Says("air")) && !words.Exists(word => word.Says("bleed"));
    }

    /// <summary>"Air 21 °C", with no word of anything that it flows through.</summary>
    private static bool IsRoomTemperature(Line line)
    {
        string[] flowWords = ["flow", "pipe", "pitot", "jet", "velocity", "opening"];
        return line.Text.Contains('°') && !WordsOf(line.Text).Exists(word => flowWords.Any(word.Says));
    }

    /// <summary>A room's air, and air bled from the lines, are not the fluid.</summary>
    private bool SpeaksOfAirFlow(Line line)
    {
        if (!MentionsAir(line) || IsRoomTemperature(line))
        {
            return false;
        }

        List<Word> words = WordsOf(line.Text);
        bool isShort = words.Count <= MostWordsOfName;
        if (isShort && words.Exists(word => word.Says("temperature") || word.Says("density") || word.Says("pressure")))
        {
            return false;
        }

        bool isPlain = words.Count < MostWordsOfName || words.TrueForAll(word => word.Concepts.Count > 0);
        bool isNamed = isShort && isPlain && !words.Exists(LabelReader.NamesQuantity);
        return (isNamed || Titles.Contains(line)) && !Lines.Exists(SpeaksOfWaterFlow);
    }

    /// <summary>The water in a manometer is not the fluid.</summary>
    private static bool SpeaksOfWaterFlow(Line line)
    {
        List<Word> words = WordsOf(line.Text);
        return words.Exists(word => word.Says("water")) && !words.Exists(word => word.Says("manometer") || word.Says("density"));
    }

    /// <summary>"A division of the manometer is 4 kPa, of the vacuum gauge 1 kPa" gives two.</summary>
    private static IEnumerable<Statement> DivisionsIn(List<Statement> statements)
    {
        Statement? last = null;
        foreach (Statement statement in statements.Where(each => each.Form != StatementForm.Words))
        {
            bool isSameCell = last is not null && last.Row == statement.Row && last.Column == statement.Column;
            last = (isSameCell && NamesOnlyInstrument(statement)) || IsValueOfDivision(statement) ? statement : null;
            if (last is not null)
            {
                yield return last;
            }
        }
    }

    private static bool NamesOnlyInstrument(Statement statement)
    {
        string[] instruments = ["manometer", "vacuum", "meter", "piezometer", "gauge"];
        List<Word> telling = [.. statement.Label.Words.Where(word => !word.IsFar && !word.Says("plain"))];
        return statement is { Value.IsValue: true, Label.HasUnit: true }
            && telling.Count > 0 && telling.TrueForAll(word => instruments.Any(word.Says));
    }

    private static bool IsValueOfDivision(Statement statement)
    {
        Dimension? dimension = UnitParser.Readings(statement.Label.Unit).FirstOrDefault()?.Dimension;
        return statement.Value.IsValue && statement.Label.HasUnit && dimension is not null
            && ((dimension.Division < 0 && statement.Label.Unit.Contains('/'))
                || (dimension.Division == 0 && statement.Label.Mentions("division")));
    }
}
