using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Reads a workbook as one experiment's sheet. It gathers every meaning that each column and constant could have, takes the
/// interpretation that scores best as a whole, and asks where two are close or something is missing.
/// </summary>
internal sealed class SheetReader
{
    /// <summary>So many blocks are tried as the one that holds the readings, until one computes.</summary>
    private const int MostArrangements = 3;

    /// <summary>A constant beside the runs must score more than this to displace one on another worksheet.</summary>
    private const double ScoreToDisplace = 5;

    private readonly HeadingParser _parser;
    private readonly List<Field> _typed;
    private readonly RigSetup _rig;
    private readonly List<Finding> _rigFindings = [];
    private readonly BlockFinder _blocks;

    /// <exception cref="InputException">The request does not suit the experiment.</exception>
    public SheetReader(Experiment experiment, Workbook workbook, LabRequest request)
    {
        (Experiment, Workbook, Request) = (experiment, workbook, request);
        _parser = new HeadingParser(experiment.Vocabulary);
        _typed = CommandLineFields.Read(request.Settings, _parser);
        Rig? rig = RigChoice.Find(request.Rig, [.. _typed, .. RigsNamed()], workbook.File.Folder, _rigFindings);
        _rig = rig?.SetUp(experiment, _parser) ?? RigSetup.None;
        Context = new Context(workbook, _typed, _rig);
        Appraiser = new Appraiser(experiment, new MeaningFinder(experiment, _parser, Context), Context, workbook);
        _blocks = new BlockFinder(experiment, workbook, request.Sheet, new ColumnMeanings(experiment, Appraiser, _parser), _parser);

        // Faulty limits are refused now, so that the search does not take them for a fault of the sheet.
        _ = NewLimits();
    }

    public Experiment Experiment { get; }

    public Workbook Workbook { get; }

    public LabRequest Request { get; }

    public Context Context { get; }

    public Appraiser Appraiser { get; }

    /// <summary>The likeliest arrangement, before anything is computed.</summary>
    public Attempt First => field ??= Prepare(_blocks.Mains.FirstOrDefault());

    /// <summary>The first arrangement that computes, or else the likeliest.</summary>
    public Attempt Chosen => field ??= Choose();

    /// <exception cref="InputException">It holds no readings. A <see cref="QuestionException"/> asks about what is unclear.</exception>
    public Paperwork Read()
    {
        Paperwork papers = Papers(Finish());
        return new Questioner(this, papers).Ask() is { } question ? throw question : papers;
    }

    /// <summary>The best interpretation, even if it does not compute or has close rivals.</summary>
    public Sheet Likeliest() => Finish();

    private Sheet Finish()
    {
        Attempt attempt = Chosen;
        Place place = PlaceOf(attempt.Arrangement.Main);
        SheetBuilder builder = attempt.Sample.IsWhole
            ? attempt.Sample
            : new SheetBuilder(Experiment, Workbook, attempt.Sections, place, isSample: false);
        Sheet sheet = new SheetAccount(this, attempt, builder).Write();
        RefuseIfEmpty(attempt, sheet);
        return sheet with { Findings = [.. sheet.Findings, .. _rigFindings] };
    }

    private void RefuseIfEmpty(Attempt attempt, Sheet sheet)
    {
        List<Field> columns = [.. sheet.Fields.Where(field => field is { Origin: Origin.Column, Heading.Word: null })];
        bool isUnfilled = columns.Count > 0 && !columns.Exists(field => field.IsFilled);
        bool expectsRuns = Request.Sheet.Rows is not null || _blocks.Unfilled is not null;
        bool lacksRuns = attempt.Arrangement.Main is null && (expectsRuns || !sheet.Fields.Any(field => field.Heading.IsKnown));
        if (!isUnfilled && !lacksRuns)
        {
            return;
        }

        Message? unfilled = Request.Sheet.Rows is { } rows
            ? new Message("sheet.empty-rows", rows)
            : Sheet.Unfilled(columns) ?? _blocks.Unfilled;
        throw new InputException((unfilled ?? new Message("sheet.empty")).At(sheet.Place));
    }

    private Attempt Choose()
    {
        List<Attempt> attempts = [First];
        foreach (Block main in _blocks.Mains.Skip(1))
        {
            if (attempts.Count >= MostArrangements || attempts[^1].Best.Computes)
            {
                break;
            }

            // A table of results must not stand in for readings that only lack a unit or a constant.
            bool isRival = 2 * main.Weight > _blocks.Mains[0].Weight;
            if (isRival && !attempts.Exists(attempt => BlocksRead(attempt.Arrangement).Contains(main)))
            {
                attempts.Add(Prepare(main));
            }
        }

        return attempts[^1].Best is { Computes: true, Implausibility: < Attempt.Implausible } ? attempts[^1] : First;
    }

    private Attempt Prepare(Block? main)
    {
        Arrangement arrangement = new(Experiment, Workbook, main, _blocks.All, _blocks.MayHoldRuns);
        List<Statement> statements = StatementsFor(arrangement);
        Sections sections = new(arrangement.Stacked, statements);
        List<Clue> clues = [.. ColumnClues.Of(arrangement, sections)];
        clues.AddRange(new ConstantClues(Experiment, Appraiser, _parser, sections).Of(statements));
        DemoteOtherWorksheets(clues, arrangement);
        ForgiveUnknownFluid(clues);
        clues.AddRange(new ImpliedClues(Experiment, Context, sections, Workbook.Worksheets[0].Grid).Find());
        Paperwork papers = Papers(new Sheet(PlaceOf(main), null, [], [], [])) with { Runs = null };
        return new Attempt(Experiment, Workbook, arrangement, sections, clues, papers);
    }

    /// <summary>The statements that bear on an arrangement's runs, with those made from the tables that hold none.</summary>
    private List<Statement> StatementsFor(Arrangement arrangement)
    {
        IEnumerable<Statement> stated = Workbook.Worksheets
            .Where(sheet => SpeaksOfRuns(sheet, arrangement))
            .SelectMany(sheet => sheet.Statements)
            .Where(statement => IsInForce(statement, arrangement));
        IEnumerable<Statement> tabulated = arrangement.Others
            .Where(block => SpeaksOfRuns(Workbook.SheetOf(block.Table.Grid), arrangement))
            .SelectMany(block => Lookups.StatementsOf(block, Workbook.Roles.Labels));
        return _blocks.NearestToChosenRows([.. stated, .. tabulated]);
    }

    /// <summary>The constants of a worksheet whose own readings are not read are about those readings.</summary>
    private bool SpeaksOfRuns(Worksheet sheet, Arrangement arrangement)
    {
        bool IsOnSheet(Block block) => Workbook.SheetOf(block.Table.Grid) == sheet;
        if (arrangement.Main is not { } main || BlocksRead(arrangement).Any(IsOnSheet))
        {
            return true;
        }

        return !arrangement.Others.Exists(block => IsOnSheet(block) && LayoutAccount.HoldsReadings(block, main));
    }

    private static IEnumerable<Block> BlocksRead(Arrangement arrangement) =>
        arrangement.Stacked.Concat(arrangement.Joins.Values.SelectMany(joins => joins).Select(join => join.Block));

    /// <summary>An amount in the heading of a table that is not read is about that table.</summary>
    private static bool IsInForce(Statement statement, Arrangement arrangement) =>
        statement.Form != StatementForm.Heading
        || !arrangement.Others.Exists(block => block.Runs.Count > 1 && LayoutAccount.IsInTable(statement, block.Table));

    /// <summary>Another worksheet fills gaps, and overrides nothing.</summary>
    private static void DemoteOtherWorksheets(List<Clue> clues, Arrangement arrangement)
    {
        bool IsWithRuns(Clue clue) => arrangement.Stacked.Exists(block => block.Table.Grid.Place == clue.Grid.Place);
        List<ConstantClue> sure = [.. clues.OfType<ConstantClue>().Where(clue => clue.Meanings is [{ Score: > ScoreToDisplace }, ..])];
        bool IsGivenWithRuns(Clue clue) =>
            sure.Exists(other =>
                IsWithRuns(other) && other.Meanings[0].Name == clue.Meanings[0].Name && other.Sections.Overlaps(clue.Sections));

        clues.RemoveAll(clue => clue is ConstantClue { IsLocal: false, Meanings.Count: > 0 } && !IsWithRuns(clue) && IsGivenWithRuns(clue));
    }

    /// <summary>A fluid that is not built in is no fault where its viscosity is given.</summary>
    private void ForgiveUnknownFluid(List<Clue> clues)
    {
        IEnumerable<string?> stated = clues.Select(clue => clue.Meanings.FirstOrDefault()?.Name);
        IEnumerable<string?> typed = _typed.Select(field => field.Heading.Name);
        if (!stated.Concat(typed).Any(name => name is "nu" or "mu"))
        {
            return;
        }

        foreach (ConstantClue clue in clues.OfType<ConstantClue>().Where(clue => clue.UnknownWordOf == Bench.FluidOption))
        {
            clue.Meanings.Clear();
        }
    }

    private IEnumerable<Field> RigsNamed() =>
        from statement in Workbook.Worksheets.SelectMany(sheet => sheet.Statements)
        where !statement.IsProse && statement.Form != StatementForm.Mention
        where ConstantClues.OptionOf(statement, Experiment, _parser) == Bench.RigOption
        select ConstantFields.FieldOf(statement, new Heading(statement.Label.Text) { Word = Bench.RigOption.Name }, Workbook);

    private Place PlaceOf(Block? main)
    {
        if (main is not null)
        {
            return main.Table.Grid.Place;
        }

        Worksheet worksheet = Workbook.Named ?? Workbook.Worksheets.MaxBy(sheet => sheet.Statements.Count)!;
        return worksheet.Grid.Place;
    }

    private Paperwork Papers(Sheet sheet) => new(sheet, _typed, _rig, NewLimits()) { Runs = Request.Runs };

    private Limits NewLimits() => new(Request.Limits, _parser) { Instruments = _rig.Limits };
}
