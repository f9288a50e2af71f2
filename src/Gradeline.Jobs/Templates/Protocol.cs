using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Labs.Blanks;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Core.Hydraulics.FlowMeasurement;

namespace Gradeline.Jobs.Templates;

/// <summary>What a student takes to the bench on paper.</summary>
internal sealed class Protocol(BlankSheet blank, Rehearsal rehearsal, Phrasebook words)
{
    private const int Paragraphs = 2, Steps = 3, Questions = 5;

    /// <summary>The ends of the keys that each experiment must have in the catalogues.</summary>
    public static IEnumerable<string> Texts =>
        [.. Numbered("theory", Paragraphs), .. Numbered("step", Steps), "conclude", .. Numbered("question", Questions)];

    public List<Section> Sections()
    {
        ProtocolTables tables = new(blank, rehearsal, words);
        Illustrations schematic = new(new(() => [blank.Experiment.Schematic(rehearsal.Setup)]));
        return
        [
            new(words["protocol.aim"], [new Paragraph(words[$"experiment.{blank.Experiment.Id}.aim"])]),
            new(words["protocol.theory"], [.. Numbered("theory", Paragraphs).Select(key => new Paragraph(Own(key)))]),
            new(words["protocol.formulas"], [new Paragraph(words["protocol.in-si"]), .. new FormulaList(rehearsal, words).Blocks()]),
            new(words["protocol.bench"], [schematic, .. tables.Constants()]),
            new(words["protocol.steps"], [new NumberedList(Procedure())]),
            new(words["protocol.tables"], [tables.Readings(), .. tables.Results()]),
            new(words["protocol.questions"], [new NumberedList([.. Numbered("question", Questions).Select(key => Own(key))])]),
        ];
    }

    private static IEnumerable<string> Numbered(string name, int count) =>
        Enumerable.Range(1, count).Select(number => FormattableString.Invariant($"{name}{number}"));

    private RichText Own(string key, params object[] arguments) => words[$"protocol.{blank.Experiment.Id}.{key}", arguments];

    /// <summary>The flow is measured once it has been set, which is always the second step.</summary>
    private List<RichText> Procedure()
    {
        RichText? flow = FlowStep();
        List<Symbol> read =
        [
            .. blank.Columns.Where(column => !column.IsFilled).Select(column => column.Heading.Symbol).OfType<Symbol>().Distinct()
                .Where(symbol => flow is null || !BlankSheet.IsFlow(symbol))
                .Where(symbol => blank.Experiment.InputOf(symbol) is not { IsOfPart: true }),
        ];
        List<RichText> steps = [.. Numbered("step", Steps).Select(key => Own(key, read.Count > 0 ? read : words["protocol.the-readings"]))];
        steps.InsertRange(2, flow is null ? [] : [flow]);
        return [.. steps, words["protocol.compute"], Own("conclude")];
    }

    private RichText? FlowStep()
    {
        (Symbol Reading, string Step)[] ways =
        [
            (volume, "measure.volume"),
            (mass, "measure.mass"),
            (mass2, "measure.mass"),
            (meter1, "measure.meter"),
            (rise, "measure.rise"),
            (level2, "measure.rise"),
            (h_weir, "measure.weir"),
            (reading, "measure.shown"),
            (Quantities.Q, "measure.shown"),
            (mass_flow, "measure.shown"),
        ];
        return Array.Find(ways, way => rehearsal.Setup.Reads(way.Reading)).Step is { } step ? words[step] : null;
    }
}
