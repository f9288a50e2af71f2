using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>All that is the same in every run, with its limit and where it came from.</summary>
internal sealed class ConstantsTable(LabResult result, Phrasebook words)
{
    private readonly Analysis _analysis = result.Analysis;
    private readonly GivenText _givens = new(result, words);

    public Table Build()
    {
        Run run = _analysis.WorkedRun;
        Given[] constants = [.. _analysis.Givens.Where(_givens.IsConstant)];
        Calculation varying = run.Working.Following([.. _analysis.Givens.Except(constants).Select(given => given.Symbol)]);
        IEnumerable<TableCell[]> derived = run.Working.Steps.Except(varying.Steps)
            .Where(step => varying.Steps.Count > 0 && !run.Links.ContainsKey(step.Target) && _analysis.IsSteady(step.Target))
            .Select(step => DerivedRow(run, step));
        IEnumerable<Setting> settings =
            _analysis.Settings.All.Where(setting => result.Experiment.Options.Contains(setting.Option) && Matters(setting));
        return new Table(
            words["table.constants"],
            [new(words["heading.quantity"]), new(words["heading.value"]), new(words["heading.limit"]), new(words["heading.origin"])],
            [.. constants.Select(ConstantRow), .. derived, .. RigRow(), .. settings.Select(SettingRow)]);
    }

    private TableCell[] ConstantRow(Given given)
    {
        RichText origin = OriginOf(given.Origin, given.Fields is [var field, ..] ? field : null);
        return
        [
            words.NameAndGlyph(given.Symbol).Capitalised(),
            given.LastDigit > 0
                ? _givens.AsTyped(given, _givens.ValueOf(given)) + words.Suffix(given.Unit)
                : words.Say(new Amount(_givens.ValueOf(given), given.Unit), GivenText.MostTypedDigits),
            _givens.LimitOf(given),
            result.Rig.Assumes(given) ? new TableCell(words["origin.assumed", origin], Tone.Warning) : origin,
        ];
    }

    private TableCell[] DerivedRow(Run run, Rule step) =>
    [
        words.NameAndGlyph(step.Target).Capitalised(),
        words.Say(run.Amount(step.Target)),
        TableCell.Empty,
        step.Choose(run.Estimates) is { Law: { } law } formula && (formula.IsLookup || formula.Inputs.Count == 0)
            ? words["law." + law]
            : words["origin.computed"],
    ];

    private IEnumerable<TableCell[]> RigRow() =>
        result.Rig.Rig is { } rig
            ? [[words["setting.rig"].Capitalised(), words.Say(rig.Title), TableCell.Empty, RichText.Code(Path.GetFileName(rig.Name))]]
            : [];

    /// <summary>A default that none of the formulas felt would only puzzle the reader.</summary>
    private bool Matters(Setting setting) =>
        setting.Origin != Origin.Default || setting.Option.Shapes.Count == 0 || setting.Option.Shapes.Any(_analysis.HasAnywhere);

    private TableCell[] SettingRow(Setting setting) =>
    [
        words["setting." + setting.Option.Name].Capitalised(),
        setting.Value is string word ? words.Say(setting.Option.NameOf(word)) : words["report.quote", setting.Value],
        TableCell.Empty,
        OriginOf(setting.Origin, result.Fields.Select(use => use.Field).FirstOrDefault(field => field.Heading.Word == setting.Option.Name)),
    ];

    private RichText OriginOf(Origin origin, Field? field) => origin is Origin.Column or Origin.SheetConstant && field?.Place is { } place
        ? words["origin.sheet", _givens.Address(place)]
        : words["origin." + ResultData.Word(origin)];
}
