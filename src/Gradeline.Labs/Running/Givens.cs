using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>Decides, for each quantity and option, which of the fields that name it counts.</summary>
internal sealed class Givens(Experiment experiment, IReadOnlyList<Field> fields, Vocabulary vocabulary)
{
    private readonly Field[] _filled = [.. fields.Where(field => field.Entries.Any(cells => cells.Length > 0))];

    public Settings Settings()
    {
        List<Setting> settings = [];
        foreach (Option option in experiment.Options)
        {
            Field[] winners = Winners(_filled.Where(field => field.Heading.Word == option.Name));
            object[] values =
            [
                .. winners.SelectMany(field => field.Entries.SelectMany(cells => cells).Select(entry => entry.Text).Distinct()
                    .Select(text => option.Parse(text, field.Place))).Distinct(),
            ];
            if (values.Length > 1)
            {
                throw new InputException(new Message("sheet.option-varies", option.Name, values).At(winners[^1].Place));
            }

            settings.AddRange(values is [var value] ? [new(option, value, winners[0].Origin)]
                : option.DefaultWord is { } word ? [new(option, word, Origin.Default)]
                : []);
        }

        return new Settings(settings);
    }

    /// <summary>Everything that has a usable name, with the handbook's values and the defaults beneath.</summary>
    public Dictionary<Symbol, Given> Usable(Model model)
    {
        Dictionary<Symbol, Given> givens = _filled.Where(field => field.Heading.Symbol is not null)
            .GroupBy(field => field.Heading.Symbol!)
            .ToDictionary(same => same.Key, same => Combine(same.Key, Winners(same)));
        foreach (
            HandbookValue value in model.Handbook.Where(value => !(givens.GetValueOrDefault(value.Quantity)?.Origin <= value.AskedFrom)))
        {
            givens[value.Quantity] = Given.BuiltIn(value.Quantity, Origin.Handbook, value.Range.Middle, value.Range.HalfWidth);
        }

        foreach (Input input in experiment.Inputs)
        {
            Given? own = givens.GetValueOrDefault(input.Symbol), rival = input.Rival is null ? null : givens.GetValueOrDefault(input.Rival);
            if (own is not null && rival?.Origin == Origin.CommandLine && own.Origin != Origin.CommandLine)
            {
                givens.Remove(input.Symbol);
            }
            else if (own is null && rival?.Origin is null or Origin.Default && input.Default is { } value)
            {
                givens[input.Symbol] = Given.BuiltIn(input.Symbol, Origin.Default, value);
            }
        }

        return givens;
    }

    /// <summary>The fields whose unit is missing or wrong, each as the first of its meanings that nothing else gives.</summary>
    public IEnumerable<Given> Faulty(Dictionary<Symbol, Given> usable)
    {
        HashSet<Symbol> taken = [.. usable.Values.Where(given => given.Origin != Origin.Default).Select(given => given.Symbol)];
        foreach (Field field in _filled.Where(field => field.Heading.Fault != HeadingFault.None))
        {
            if (field.Heading.Candidates.FirstOrDefault(symbol => !taken.Contains(symbol)) is { } symbol && taken.Add(symbol))
            {
                string value = field.Entries is [[var only]] ? only.Text : "…";
                Message problem = HeadingProblems.Describe(field.Heading, field.Origin, vocabulary, symbol, value).At(field.Place);
                yield return new Given(symbol, field.Origin, [field], field.Entries) { Problem = problem };
            }
        }
    }

    private static Field[] Winners(IEnumerable<Field> rivals) =>
        [
            .. rivals.GroupBy(field => (2 * (int)field.Origin) + (field.IsChosen ? 0 : 1)).MinBy(rank => rank.Key)
                ?? Enumerable.Empty<Field>(),
        ];

    private Given Combine(Symbol symbol, Field[] winners)
    {
        Input? input = experiment.Inputs.FirstOrDefault(input => input.Symbol == symbol);

        // Beside V, a ΔV is its error and not a second volume.
        winners = Array.FindAll(winners, field => !field.Heading.Text.StartsWith('Δ')) is [_, ..] plain ? plain : winners;

        // Beside numbered repeats, a column without a number is their mean.
        Field[] used = winners.Count(field => field.Heading.IsRepeat) > 1 ? [.. winners.Where(field => field.Heading.IsRepeat)] : winners;
        bool repeats = input is { IsRepeatable: true }
            && used.All(field => field.Heading.IsRepeat || (field.Origin == Origin.Column && field.Heading.Text == used[0].Heading.Text));
        if (!repeats && used.Skip(1).FirstOrDefault(other => !SameValues(used[0], other)) is { } rival)
        {
            Message problem =
                rival.Origin == Origin.Column
                    ? new Message(
                        "sheet.two-columns",
                        symbol,
                        used[0].Heading.Text,
                        rival.Heading.Text,
                        $"--column \"{symbol.Name}=#{rival.Place!.Column ?? rival.Place.Row}\"")
                    : new Message("sheet.two-values", symbol, used[0].Place! with { File = null });
            return new Given(symbol, used[0].Origin, used[..1], used[0].Entries) { Problem = problem.At(rival.Place) };
        }

        used = repeats ? used : used[..1];
        Entry[][] entries =
        [
            .. used[0].Entries.Select((cells, run) => used.Length == 1 ? cells : [.. used.SelectMany(field => field.Entries[run])]),
        ];
        return entries.Length > 1
            ? FillGaps(symbol, input is { IsFixed: true }, used, entries)
            : new Given(symbol, used[0].Origin, used, entries);
    }

    private static bool SameValues(Field a, Field b) =>
        a
            .Entries.Zip(b.Entries, (ours, theirs) =>
                ours.Length == theirs.Length
                && ours.Zip(theirs, (x, y) =>
                        x.Reading is { } p && y.Reading is { } q
                            ? Math.Abs(p.Value - q.Value) <= 1e-12 * Math.Abs(p.Value)
                            : x.Text == y.Text)
                    .All(same => same))
            .All(same => same);

    /// <summary>A column filled on the first row only is a constant, and a property of the bench holds until it changes.</summary>
    private static Given FillGaps(Symbol symbol, bool isFixed, Field[] used, Entry[][] entries)
    {
        Entry[][] filled = [.. entries.Where(cells => cells.Length > 0)];
        if (filled is [var only] && (isFixed || entries[0] == only))
        {
            Finding? remark = isFixed ? null : Finding.Warning(new Message("sheet.first-row-only", symbol).At(used[0].Place));
            return new Given(symbol, Origin.Column, used, filled) { Remark = remark };
        }

        bool carried = false;
        for (int run = 1; isFixed && run < entries.Length; run++)
        {
            if (entries[run].Length == 0 && entries[run - 1].Length > 0)
            {
                (entries[run], carried) = (entries[run - 1], true);
            }
        }

        return new Given(symbol, Origin.Column, used, entries)
        {
            Remark = carried ? Finding.Note(new Message("sheet.carried-down", symbol).At(used[0].Place)) : null,
        };
    }
}
