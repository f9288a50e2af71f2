using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Jobs.Pneumatics;

/// <summary>The equations that were solved, with only the terms that this drive has.</summary>
internal sealed class EquationsSection(Drive drive, Phrasebook words)
{
    private readonly Statement _statement = new(words);

    public Section Build()
    {
        CylinderEquations equations = new(drive);
        Symbol[] explained = [.. equations.Rates.Select(rate => rate.Of), .. equations.Auxiliaries.Select(each => each.Target)];
        IEnumerable<Symbol> others = equations.Rates.SelectMany(rate => rate.Is.Symbols)
            .Concat(equations.Auxiliaries.SelectMany(each => each.Inputs)).Except(explained).Except(Drive.Inputs);
        Block[] blocks =
        [
            new Paragraph(words["drive.chambers"]),
            new WorkingBlock(
            [
                .. equations.Rates.Select(rate => _statement.OfRate(rate.Of, time, rate.Is)),
                .. equations.Auxiliaries.Select(each => _statement.Of(each)),
            ]),
            new Paragraph(words["protocol.where", Legend.Of(others, words)]),
            new Paragraph(words["drive.flows"]),
            new WorkingBlock([.. equations.Flows.Select(law => _statement.Of(law))]),
            new Paragraph(RichText.Join(" ", Conditions())),
        ];
        return new Section(words["calc.section-equations"], [.. blocks.Select(block => block with { IsDetail = true })]);
    }

    private IEnumerable<RichText> Conditions() =>
    [
        words["drive.rests", drive.Has(friction_static) ? friction_static : friction],
        .. Only.If(!drive.HasInlet, words["drive.open-end", P1]),
        .. Only.If(!drive.HasOutlet, words["drive.open-end", P2]),
        .. Only.If(drive.Has(d_cushion), words["drive.needle"]),
        .. Only.If(drive.Has(damper), words["drive.damper"]),
        words["drive.method"],
    ];
}
