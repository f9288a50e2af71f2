using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Jobs.Pneumatics;

/// <summary>What the report of one stroke and that of a sweep have in common.</summary>
internal sealed class DriveSheet(Drive drive, TypedDrive typed, Phrasebook words)
{
    private readonly GivensTable _givens = new(typed, words);

    public Drive Drive => drive;

    /// <summary>The results that any of the solutions has.</summary>
    public List<Symbol> Found(IReadOnlyList<ISolution> solutions) =>
        [.. typed.Asked.Union(Performance.Order).Except(typed.Given).Where(symbol => solutions.Any(solution => solution.Has(symbol)))];

    public List<Symbol> Foremost(List<Symbol> found)
    {
        Symbol speed = drive.Options.IsRotary ? omega_impact : v_impact;
        Symbol[] usual = found.Contains(speed)
            ? [time_stroke, drive.Options.IsRotary ? omega_mean : v_mean, speed]
            : [p_needed, preload_needed, x_end];
        return [.. typed.Asked.Union(usual).Intersect(found).Take(3)];
    }

    public List<Message> Warnings(List<DriveSolution> solutions)
    {
        List<Message> warnings = [.. solutions[0].Performance.Warnings];
        if (solutions.Count > 1 && typed.Sought is { } sought)
        {
            Unit unit = typed.UnitOf(sought, solutions[0][sought].Value);
            List<Message> sizes = solutions.ConvertAll(each => new Message("calc.equals", sought, new Amount(each[sought].Value, unit)));
            warnings.Insert(0, new Message("drive.several", sizes));
        }

        return warnings;
    }

    public Report Report(IEnumerable<Message> warnings, DataObject results, Func<IEnumerable<Section>> sections)
    {
        List<Notice> notices = Notices.Warnings(warnings), notes = Notices.Notes(Notes());
        DataObject settings = [], data = new() { ["notes"] = notes, ["settings"] = settings };
        foreach (Option option in TypedDrive.Options)
        {
            settings[option.Name] = typed.WordOf(option);
        }

        foreach ((string name, object? value) in results)
        {
            data[name] = value;
        }

        Block[] findings =
        [
            .. Only.If(notices.Count > 0, new NoticeList(notices) { IsDetail = true }),
            .. Only.If(notes.Count > 0, new NoticeList(notes)),
            new Paragraph(words["drive.valid"]) { IsDetail = true },
        ];
        return new Report(words, words["drive.title"])
        {
            Particulars = _givens.Particulars,
            Sections = new(() =>
            [
                new(words["calc.section-given"], [Givens()]),
                .. sections(),
                new EquationsSection(drive, words).Build(),
                new(words["calc.section-notes"], findings),
            ]),
            Warnings = notices,
            Data = data,
            Footer = words["report.footer", Product.Version],
        };
    }

    /// <summary>The defaults that are unlikely to be true of a real cylinder.</summary>
    private IEnumerable<Message> Notes() =>
    [
        .. Only.If(!drive.Named.Contains(friction), new Message("drive.no-friction")),
        .. Only.If(!drive.Named.Contains(rod), new Message("drive.no-rod")),
        .. Only.If(!drive.Named.Contains(dead_volume), new Message("drive.no-dead-volume")),
    ];

    private Table Givens() => _givens.Of(
    [
        .. _givens.Typed(_ => true),
        .. drive.Defaults.Select(each => _givens.Row(each.Symbol, each.Value, words["origin.default"])),
        .. TypedDrive.Options.Select(option => _givens.Row(
            option.Name, words["setting." + option.Name], words.Say(option.NameOf(typed.WordOf(option))), !typed.IsChosen(option))),
    ]);
}
