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

    private const double OfCaptionedPart = 5, OfPartInTitle = 2, OfAirFlow = 2, OfGaugeLiquid = 1;

    /// <summary>These are below zero, so that they are taken only where the sheet cannot do without.</summary>
    private const double OfPartInText = -0.5, OfAirInText = -3;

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
        bool captionsNameParts = hasSeveralBlocks ? words.Exists(word => word is not null) : words.TrueForAll(word => word is not null);
        if (captioned.Count > 1 && captionsNameParts)
        {
            return captioned.Zip(words, (section, word) => word is null ? null : OfCaption(choice, section, word)).OfType<ConstantClue>();
        }

        // A robot's "arm" in a title does not say which of its axes was timed.
        return experiment.Vocabulary.HasAsides ? [] : InTitle(choice);
    }

    /// <summary>Two captions with one word, as two elbows have, stay two parts. A series of runs is no part.</summary>
    private static string? PartIn(RunChoice choice, string caption, List<Section> all)
    {
        if (choice.WordIn(caption) is { } word)
        {
            return word;
        }

        List<Word> words = Context.WordsOf(caption);
        bool NamesPart(string text) => choice.Words.Any() ? choice.Mentions(text) : Context.WordsOf(text).Exists(each => each.Says("pipe"));
        bool isSeries = words.Exists(each => each.Says("series") || each.Says("run"));
        bool isPart = (!choice.Words.Any() && NamesPart(caption))
            || (!isSeries && all.Exists(section => NamesPart(section.Caption)));
        if (!isPart)
        {
            return null;
        }

        string name = caption.Split([":", "=", ", ", ";"], StringSplitOptions.TrimEntries)[0];
        bool isUnique = all.Count(section => section.Caption.StartsWith(name, StringComparison.Ordinal)) == 1;
        bool namesValue = caption.StartsWith(name + " =", StringComparison.Ordinal);
        return isUnique && !namesValue ? name : caption;
    }

    private ConstantClue OfCaption(RunChoice choice, Section section, string word)
    {
        Line line = context.Lines.Find(each => each.Text == section.Caption)
            ?? new Line(section.Caption, section.Block.Table.Upright, section.Extent.Top, section.Extent.Left);
        Meaning meaning = new(new Heading(line.Text) { Word = choice.Name }, OfCaptionedPart, Evidence.Words);
        ConstantClue clue = Clue(line, word, meaning, isLocal: true);
        clue.Sections.Clear();
        clue.Sections.UnionWith(sections.All.Where(other => other.Caption == section.Caption));
        return clue;
    }

    /// <summary>A title names the part if it names one alone. Other lines are believed only where the sheet cannot do without.</summary>
    private IEnumerable<ConstantClue> InTitle(RunChoice choice)
    {
        IEnumerable<Line> captions = context.Lines.Where(line => sections.All.Exists(section => section.Caption == line.Text));
        List<Line> titles = [.. context.Titles, .. captions];
        bool isInTitle = titles.Exists(line => choice.Mentions(line.Text));
        List<Line> naming = (isInTitle ? titles : context.Lines).FindAll(line => choice.Mentions(line.Text));
        if (naming.Select(line => choice.WordIn(line.Text)).Distinct().ToList() is [{ } word])
        {
            Finding remark = Finding.Note(new Message("read.part", choice.Name, choice.NameOf(word), naming[0].Text));
            Heading heading = new(naming[0].Text) { Word = choice.Name };
            Meaning meaning = isInTitle ? new(heading, OfPartInTitle, Evidence.Name) : new(heading, OfPartInText, Evidence.Words);
            yield return Clue(naming[0], word, meaning with { Remark = remark });
        }
    }

    private IEnumerable<ConstantClue> Air()
    {
        if (experiment.Options.Contains(Bench.FluidOption) && context.Lines.Find(Context.MentionsAir) is { } line)
        {
            Finding remark = Finding.Warning(new Message("read.air", line.Text));
            Heading heading = new(line.Text) { Word = Bench.FluidOption.Name };
            Meaning meaning = new(heading, context.IsGas ? OfAirFlow : OfAirInText, Evidence.Words) { Remark = remark };
            yield return Clue(line, "air", meaning);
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
            Meaning meaning = new(heading, OfGaugeLiquid, Evidence.Words) { Remark = remark };
            string liquid = isMercury ? "mercury" : "water";
            Line? line = context.Lines.Find(each => Context.WordsOf(each.Text).Exists(word => word.Says(liquid)));
            yield return Clue(line ?? new Line("", grid, 0, 0), isMercury ? MercuryDensity : WaterDensity, meaning);
        }
    }

    private ConstantClue Clue(Line line, string value, Meaning meaning, bool isLocal = false)
    {
        Cell cell = meaning.Heading.Word is null ? Cell.Typed(value) : new Cell(value, CellKind.Text);
        Statement statement = new(new Label(line.Text), cell, StatementForm.Mention)
        {
            Grid = line.Grid,
            Row = line.Row,
            Column = line.Column,
        };
        ConstantClue clue = new(statement, [meaning]) { IsImplied = true, IsLocal = isLocal };
        clue.Sections.UnionWith(sections.All.Take(1));
        return clue;
    }
}
