using Gradeline.Core.Formulas;
using Gradeline.Jobs.Labs.Workbook;
using Gradeline.Jobs.Results;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary><c>lab run</c>: a sheet of readings in, a checked report out. Nothing here knows one experiment from another.</summary>
internal static class RunLab
{
    private const int HeadlineResults = 2;

    public static Report Of(LabResult result, Phrasebook words, bool withStats = false)
    {
        List<Notice> notices = [.. result.Analysis.Findings.Select(ToNotice)];
        List<Notice> warnings = notices.FindAll(notice => notice.IsWarning), notes = notices.FindAll(notice => !notice.IsWarning);
        RichText source = words["report.source", result.Sheet.Place with { File = Path.GetFileName(result.Sheet.Place.File) }];
        Report report = new(words, words[$"experiment.{result.Experiment.Id}.title"])
        {
            Subtitles =
            [
                .. Only.If<RichText>(
                    result.Sheet.Title is { } title && title != words[$"experiment.{result.Experiment.Id}.title"].ToString(),
                    result.Sheet.Title ?? ""),
                .. Only.If(result.Sheet.Place.File is not null, source),
            ],
            Particulars =
            [
                .. Bench.TitleBlock.Select(option =>
                    new Particular(words["setting." + option.Name].Capitalised(), result.Analysis.Settings.Word(option) ?? "")),
            ],
            Headlines = Headlines(result, warnings.Count, words),
            Sections = new(() => Sections(result, warnings, notes, words)),
            Warnings = warnings,
            Data = LabData.Of(result, notes),
            Spreadsheet = new(() => LabWorkbook.Of(result, notices, words)),
            Records = new(() => LabRecords.Of(result, words)),
            Footer = words["report.footer", Product.Version],
        };
        return withStats ? new Timings(result.ReadTime, result.SolveTime).AddTo(report) : report;
    }

    private static Notice ToNotice(Finding finding) => new(finding.Message, finding.Details, finding.IsWarning);

    private static List<Headline> Headlines(LabResult result, int warnings, Phrasebook words)
    {
        Analysis analysis = result.Analysis;
        int used = analysis.Runs.Count, all = used + analysis.LeftOut.Count;
        Symbol[] chosen =
            analysis.Headlines.Count > 0 ? [.. analysis.Headlines] : [.. analysis.Summary.Select(value => value.Symbol).Distinct()];
        IEnumerable<SummaryValue> foremost = chosen.SelectMany(symbol => analysis.Summary.Where(value => value.Symbol == symbol));
        RichText Label(SummaryValue value) =>
            value.Part is { } part ? words["report.of-part", part.Name, value.Symbol].Capitalised() : ResultsSection.Name(value, words);
        List<Headline> headlines =
        [
            new(words["headline.runs"], used == all ? words["headline.count", used] : words["headline.count-of", used, all]),
            .. foremost.Take(HeadlineResults).Select(value => new Headline(Label(value), ResultsSection.Show(value, words))),
        ];
        if (UncheckedResults.HeadlineOf(result, words) is { } caveat)
        {
            headlines.Add(caveat);
        }

        headlines.Add(new(words["headline.warnings"], words["headline.count", warnings], warnings > 0 ? Tone.Warning : Tone.Good));
        return headlines;
    }

    private static List<Section> Sections(LabResult result, List<Notice> warnings, List<Notice> notes, Phrasebook words)
    {
        string experiment = $"experiment.{result.Experiment.Id}";
        List<Block> findings =
        [
            warnings.Count > 0 ? new NoticeList(warnings) { IsDetail = true } : new Paragraph(words["report.no-warnings"]),
        ];
        findings.AddRange(notes.Count > 0 ? [new NoticeList(notes)] : []);
        return
        [
            new(
                words["section.aim"],
                [
                    new Paragraph(words[experiment + ".aim"]) { IsDetail = true },
                    new Paragraph(words[experiment + ".method"]) { IsDetail = true },
                    new Illustrations(new(() => [result.Experiment.Schematic(Setup.Of(result.Analysis))])) { IsDetail = true },
                ]),
            new DataSection(result, words).Build(),
            new WorkingSection(result, words).Build(),
            new ResultsSection(result, words).Build(),
            .. result.Analysis.Plots is { } plots ? [new Section(words["section.plots"], [new Figures(plots)])] : Array.Empty<Section>(),
            new UncertaintySection(result, words).Build(),
            new(words["section.findings"], findings),
            new(
                words["section.conclusions"],
                [new NumberedList([.. result.Analysis.Conclusions.Select(conclusion => words.Say(conclusion).Capitalised())])]),
        ];
    }
}
