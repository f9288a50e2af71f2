using Gradeline.Core.Pneumatics;
using Gradeline.Jobs.Calculating;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Pneumatics;

/// <summary><c>pneumatic</c> with no values: what it takes, and some commands to start from.</summary>
internal static class ExplainDrive
{
    private const string Cylinder = "rod=10mm stroke=200mm mass=3kg friction=30N dead_volume=8cm3";

    /// <summary>The tests run them.</summary>
    public static readonly IReadOnlyList<(string Purpose, string Settings)> Examples =
    [
        ("drive.example-stroke", $"bore=25mm {Cylinder} p_supply=0.5MPa d_in=1.5mm d_out=1.2mm"),
        ("drive.example-sizing", $"bore=25mm {Cylinder} p_supply=0.5MPa d=? time_stroke=0.8s"),
        ("drive.example-range", $"bore=25mm {Cylinder} p_supply=0.5MPa d=1.5mm axis=vertical load=0..15kg"),
        ("drive.example-rotary", "axis=rack radius=20mm angle=120deg load=1kg reach=300mm bore=32mm mass=0.5kg p_supply=0.4MPa d=0.7mm"),
    ];

    public static Report Build(Phrasebook words) => new(words, words["drive.title"])
    {
        Subtitles = [words["drive.about"]],
        Sections = new(() =>
        [
            new(words["calc.section-variables"], [ExplainRelation.Variables(Drive.Inputs, Drive.DefaultOf, words)]),
            new(words["list.options"], [Options(words)]),
            new(
                words["calc.section-example"],
                [
                    .. Examples.SelectMany(IEnumerable<Paragraph> (example) =>
                        [new(words[example.Purpose]), new(RichText.Code("gradeline pneumatic " + example.Settings))]),
                ]),
        ]),
        Data = new()
        {
            ["variables"] = Drive.Inputs.Select(symbol =>
                new DataObject { ["name"] = symbol.Name, ["unit"] = symbol.Kind.SiName, ["default"] = Drive.DefaultOf(symbol) }),
            ["options"] = TypedDrive.Options.Select(option =>
                new DataObject { ["name"] = option.Name, ["values"] = option.Words, ["default"] = option.DefaultWord }),
        },
    };

    private static Table Options(Phrasebook words)
    {
        TableCell[] Row(Option option, string word) =>
        [
            RichText.Code($"{option.Name}={word}"),
            word == option.DefaultWord ? words["calc.by-default", option.NameOf(word)] : words.Say(option.NameOf(word)),
        ];
        return new Table(
            null,
            [new(words["heading.name"]), new(words["heading.meaning"])],
            [.. TypedDrive.Options.SelectMany(option => option.Words, Row)]);
    }
}
