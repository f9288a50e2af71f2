using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>What a sheet says in passing: the fitting in its title, the air that flows, the mercury in its manometer.</summary>
internal sealed class ImpliedClues(Experiment experiment, Context context, Sections sections, Grid grid)
{
    /// <summary>At 20 °C, in kg/m³.</summary>
    private const string MercuryDensity = "13546", WaterDensity = "998";

    public IEnumerable<ConstantClue> Find() => [.. Parts(), .. Air(), .. GaugeLiquid()];

    private IEnumerable<ConstantClue> Parts()
    {
        if (experiment.Options.OfType<RunChoice>().FirstOrDefault(choice => choice.NamesPart) is not { } choice)
        {
            return [];
        }

        List<Section> captioned = [.. sections.All.Where(section => section.Caption != "").DistinctBy(section => section.Caption)];
        bool hasSeveralBlocks = sections.All.DistinctBy(section => section.Block).Count() > 1;
        List<string?> words = captioned.ConvertAll(section => PartIn(choice, section.Caption, captioned));
        if (captioned.Count > 1 && (hasSeveralBlocks ? words.Exists(word => word is not null) : words.TrueForAll(word => word is not null)))
        {
            return captioned.Select((section, at) => words[at] is { } word ? OfCaption(choice, section, word) : null).OfType<ConstantClue>();
        }

        return InTitle(choice);
    }

    /// <summary>Two captions with one word, as two elbows have, stay two parts. A series of runs is no part.</summary>
    private static string? PartIn(RunChoice choice, string caption, List<Section> all)
    {
        if (choice.WordIn(caption) is { } word)
        {
            return word;
        }

        List<Word> words = Context.WordsOf(caption);
        bool isPart = choice.Words.Any()
            ? all.Exists(section => choice.Mentions(section.Caption)) && !words.Exists(each => each.Says("series") || each.Says("run"))
            : words.Exists(each => each.Says("pipe"));
        string name = caption.Split([":", "=", ", ", ";"], StringSplitOptions.TrimEntries)[0];
        return !isPart ? null : all.Count(section => section.Caption.StartsWith(name, StringComparison.Ordinal)) == 1 && !caption.StartsWith(name + " =", StringComparison.Ordinal) ? name : caption;
    }

    private ConstantClue OfCaption(RunChoice choice, Section section, string word)
    {
        Line line = context.Lines.Find(each => each.Text == section.Caption) ?? new Line(section.Caption, section.Block.Table.Upright, section.Extent.Top, section.Extent.Left);
        ConstantClue clue = Clue(line, word, new Meaning(new Heading(line.Text) { Word = choice.Name }, 5, Evidence.Words), isLocal: true);
        clue.Sections.Clear();
        clue.Sections.UnionWith(sections.All.Where(other => other.Caption == section.Caption));
        return clue;
    }

    /// <summary>A title names the part if it names one alone. Other lines are believed only where the sheet cannot do without.</summary>
    private IEnumerable<ConstantClue> InTitle(RunChoice choice)
    {
        List<Line> titles = [.. context.Titles, .. context.Lines.Where(line => sections.All.Exists(section => section.Caption == line.Text))];
        bool isInTitle = titles.Exists(line => choice.Mentions(line.Text));
        List<Line> naming = (isInTitle ? titles : context.Lines).FindAll(line => choice.Mentions(line.Text));
        if (naming.Select(line => choice.WordIn(line.Text)).Distinct().ToList() is [{ } word])
        {
            Finding remark = Finding.Note(new Message("read.part", choice.Name, choice.NameOf(word), naming[0].Text));
            Meaning meaning = new(new Heading(naming[0].Text) { Word = choice.Name }, isInTitle ? 2 : -0.5, isInTitle ? Evidence.Name : Evidence.Words) { Remark = remark };
            yield return Clue(naming[0], word, meaning);
        }
    }

    private IEnumerable<ConstantClue> Air()
    {
        if (experiment.Options.Contains(Bench.FluidOption) && context.Lines.Find(Context.MentionsAir) is { } line)
        {
            Finding remark = Finding.Warning(new Message("read.air", line.Text));
            yield return Clue(line, "air", new Meaning(new Heading(line.Text) { Word = Bench.FluidOption.Name }, context.IsGas ? 2 : -3, Evidence.Words) { Remark = remark });
        }
    }

    private IEnumerable<ConstantClue> GaugeLiquid()
    {
        Symbol density = HeadMeasurement.rho_man;
        bool isMercury = context.Mentions("mercury") || context.HasMercuryUnit;
        if (experiment.InputOf(density) is not null && (isMercury || (context.IsGas && context.Mentions("water"))))
        {
            Heading heading = new(density.Name) { Candidates = [density], Unit = density.Kind.Si };
            Finding remark = Finding.Note(new Message(isMercury ? "read.mercury" : "read.water-gauge"));
            Line line = context.Lines.Find(each => Context.WordsOf(each.Text).Exists(word => word.Says(isMercury ? "mercury" : "water"))) ?? new Line("", grid, 0, 0);
            yield return Clue(line, isMercury ? MercuryDensity : WaterDensity, new Meaning(heading, 1, Evidence.Words) { Remark = remark });
        }
    }

    private ConstantClue Clue(Line line, string value, Meaning meaning, bool isLocal = false)
    {
        Cell cell = meaning.Heading.Word is null ? Cell.Typed(value) : new Cell(value, CellKind.Text);
        Statement statement = new(new Label(line.Text), cell, StatementForm.Mention) { Grid = line.Grid, Row = line.Row, Column = line.Column };
        ConstantClue clue = new(statement, [meaning]) { IsImplied = true, IsLocal = isLocal };
        clue.Sections.UnionWith(sections.All.Take(1));
        return clue;
    }
}
