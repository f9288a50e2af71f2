using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Running;

/// <summary>Lists all that keeps a plan from its essential results, with how to give each.</summary>
internal sealed class MissingInputs(Experiment experiment, Model model, Planner planner)
{
    private readonly List<Symbol> _missing = [];

    public static bool Describes(Message problem) => problem.Key.StartsWith("missing.", StringComparison.Ordinal);

    public List<Message> Describe(Sheet sheet)
    {
        foreach (Symbol essential in experiment.Essentials.Concat(model.Needs))
        {
            Trace(essential);
        }

        // A blank sheet that has the rig's sections or parts written in lacks no column: its columns lack readings.
        if (_missing.Exists(symbol => IsEmptyColumn(symbol, sheet)) && Sheet.Unfilled(sheet.Fields) is { } unfilled)
        {
            return [unfilled.At(sheet.Place)];
        }

        // An area is no second thing to ask for beside its diameter.
        _missing.RemoveAll(symbol => Ways(symbol).Any(way => way is [var only] && _missing.Contains(only)));
        List<Message> problems = [.. experiment.Inputs.Select(input => input.Symbol).Where(_missing.Contains).Select(Describe)];
        Field[] unknown =
        [
            .. sheet.Fields.Where(field => field is { Origin: Origin.Column, Heading.IsKnown: false } && HoldsNumbers(field)),
        ];
        if (_missing.Count > 0 && sheet.Fields.Any(field => field.Heading.Symbol == FlowMeasurement.reading)
            && !model.Rules.Any(rule => rule.Inputs.Contains(FlowMeasurement.reading)))
        {
            problems.Add(new Message("missing.calibration"));
        }

        problems.AddRange(_missing.Count > 0 && sheet.Hint is { } hint ? [hint] : []);
        if (_missing.Count > 0 && unknown.Length > 0)
        {
            problems.Add(new Message("missing.unknown-columns", unknown.Take(12).Select(NameOf).ToList(), ColumnExample(unknown)));
        }

        return [.. problems.Select(problem => problem.At(sheet.Place))];
    }

    private bool IsEmptyColumn(Symbol symbol, Sheet sheet) =>
        Ways(symbol).Append([symbol]).Any(way => way.All(input =>
            sheet.Fields.Any(field => field is { Origin: Origin.Column, IsFilled: false } && field.Heading.Symbol == input)));

    private static bool IsUsual(Symbol[] way) => way.All(input => input.Kind.Dimension.Division == 0);

    private static bool HoldsNumbers(Field column) =>
        column.Entries.Any(cells => cells is [var first, ..] && Cell.Typed(first.Text).IsValue);

    /// <summary>Users paste an example as it is, so it names a column only where no other's unit fits what is missing.</summary>
    private string ColumnExample(Field[] unknown)
    {
        // Where half a way is there, it is the other half that is wanted.
        IEnumerable<Symbol> Wanted(Symbol symbol) =>
            Begun(Ways(symbol)) ?? Ways(symbol).SelectMany(way => way).Prepend(symbol);
        Symbol[] wanted = [.. _missing.SelectMany(Wanted).Where(symbol => !planner.CanFind(symbol))];
        IEnumerable<string> fitting =
            from symbol in wanted
            let columns = Array.FindAll(unknown, column =>
                HeadingParser.UnitOf(column.Heading.Text) is not "" and var unit && symbol.Kind.Read(unit) is not null)
            where columns.Length == 1 && experiment.InputOf(symbol) is { IsFixed: false }
            select $"{symbol.Name} [{HeadingParser.UnitOf(columns[0].Heading.Text)}]={columns[0].Heading.Text}";
        Symbol likeliest = _missing.FindLast(symbol => experiment.InputOf(symbol) is { IsFixed: false }) ?? _missing[^1];

        // A unit in the example would replace the one that the user typed.
        bool haveUnits = Array.Exists(unknown, column => UnitFinder.Split(Spelling.Plain(column.Heading.Text)).Unit != "");
        string open = haveUnits ? $"{likeliest.Name}=…" : $"{likeliest.Name} [{likeliest.ExampleUnit}]=…";
        return $"--column \"{fitting.FirstOrDefault() ?? open}\"";
    }

    /// <summary>The way of which the sheet has the most, if it has some of any.</summary>
    private Symbol[]? Begun(IEnumerable<Symbol[]> ways) =>
        ways.Where(way => way.Any(planner.CanFind)).MaxBy(way => way.Count(planner.CanFind));

    private static string NameOf(Field column) =>
        column.Heading.Text == "" ? $"#{column.Place!.Column ?? column.Place.Row}" : column.Heading.Text;

    private IEnumerable<Rule> WaysTo(Symbol symbol) =>
        model.Rules.Concat(model.Links.Select(link => link.Step)).Where(rule => rule.Target == symbol);

    /// <summary>Follows the least demanding formula down to the quantities that a user is asked for.</summary>
    private void Trace(Symbol symbol)
    {
        if (planner.CanFind(symbol) || _missing.Contains(symbol))
        {
            return;
        }

        if (experiment.InputOf(symbol) is not null || !WaysTo(symbol).Any())
        {
            _missing.Add(symbol);
            return;
        }

        foreach (Symbol input in WaysTo(symbol).MinBy(rule => rule.Inputs.Count)?.Inputs ?? [])
        {
            Trace(input);
        }
    }

    private Message Describe(Symbol symbol)
    {
        string heading = $"{symbol.Name} [{symbol.ExampleUnit}]".Replace(" [1]", "", StringComparison.Ordinal);
        List<Symbol[]> ways = [.. Ways(symbol)];
        if (!ways.Exists(way => IsUsual(way) || way.Any(planner.CanFind)))
        {
            Message alone = new("missing.constant", symbol, heading, $"{symbol.Name}=…{(symbol.Kind.NeedsUnit ? symbol.ExampleUnit : "")}");
            return experiment.InputOf(symbol) is { } input
                && (input.StandIn is { IsPerRun: true } word ? word.Name : input.Rival?.Name) is { } other
                ? new("missing.either", symbol, alone, other)
                : alone;
        }

        // Half a way, such as a time without a volume, shows which one was meant.
        if (Begun(ways) is { } begun)
        {
            Symbol lacking = begun.First(input => !planner.CanFind(input));
            string unit = lacking.Kind.NeedsUnit ? lacking.ExampleUnit : "";
            return new Message("missing.part", symbol, begun.First(planner.CanFind), lacking, $"{lacking.Name}=…{unit}");
        }

        IEnumerable<Symbol[]> usual = ways.Where(IsUsual);
        return new Message(
            "missing.reading",
            symbol,
            heading,
            usual.Select(way => string.Join(" + ", way.Select(input => input.Name))).ToList());
    }

    /// <summary>The sets of readings that would each give the symbol, less what is built in.</summary>
    private IEnumerable<Symbol[]> Ways(Symbol symbol, Symbol? soughtFor = null) =>
        model.Rules.Where(rule => rule.Target == symbol)
            .Select(rule => rule.Inputs.Where(input => experiment.InputOf(input) is { Default: null, Overrides: false }).ToArray())
            .Where(way => way.Length > 0 && !way.Contains(soughtFor))
            .SelectMany(way => way is [var only] ? Ways(only, symbol).Prepend(way) : [way]);
}
