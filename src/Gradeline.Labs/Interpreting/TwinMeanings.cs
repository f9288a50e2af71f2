using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>The other quantities that a sheet may write under the same words as a given one. profiles.txt lists the pairs.</summary>
internal sealed class TwinMeanings(Experiment experiment, Context context)
{
    /// <summary>What a reading on a U-tube loses if only the rest of the sheet speaks of one.</summary>
    private const double ForUnstatedTube = 1;

    /// <summary>What the plain reading loses if its label speaks of a U-tube.</summary>
    private const double ForStatedTube = 5;

    private const double ForOtherSign = 2.5;

    /// <summary>What a twin in the same words loses. Taking the wrong input changes the results, and so costs more.</summary>
    private const double ForTwinResult = 0.2, ForTwinInput = 2.5;

    /// <summary>The meaning, and beside it or in its place the same reading taken on a U-tube with a liquid of its own.</summary>
    public IEnumerable<Meaning> OnManometer(Meaning meaning, Label label)
    {
        if (meaning.Heading.Symbol is not { } symbol || TwinInput("on-manometer.", symbol) is not { } twin)
        {
            return [meaning];
        }

        bool isLength = symbol.Kind == Kind.Length && Kind.Length.Read(label.Unit) is not null;
        string? unit = isLength ? label.Unit : HeightUnitOfMercury(label);
        bool saysSo = isLength
            ? label.Mentions("mercury") || label.Mentions("spirit")
            : label.SaysAny("'h", "head", "manometer", "limb", "height", "level");
        bool mayBeOnTube = saysSo || (context.HasGaugeLiquid && !IsHeadOfFluid(symbol, label));
        if (unit is null || !mayBeOnTube)
        {
            return [meaning];
        }

        Heading heading = meaning.Heading with { Candidates = [twin], Unit = Kind.Length.Read(unit), UnitText = unit };
        Meaning onTube = new(heading, meaning.Score, Evidence.Words) { Remark = Finding.Note(new Message("read.u-tube")) };
        return saysSo
            ? [onTube, meaning with { Score = meaning.Score - ForStatedTube, Evidence = Evidence.Words }]
            : [onTube with { Score = meaning.Score - ForUnstatedTube }, meaning];
    }

    /// <summary>A pump's suction is written as a pressure or as a vacuum, under either name.</summary>
    public IEnumerable<Meaning> WithOtherSign(Meaning meaning)
    {
        if (meaning.Heading.Symbol is { } symbol && meaning.Evidence <= Evidence.Words && TwinInput("other-sign.", symbol) is { } twin)
        {
            Heading heading = meaning.Heading with { Candidates = [twin] };
            Finding remark = Finding.Warning(new Message("read.other-sign", meaning.Heading.Text, twin));
            yield return new Meaning(heading, meaning.Score - ForOtherSign, Evidence.Words) { Remark = remark };
        }
    }

    /// <summary>A loss is counted from the first section or from the one before, and either bore of a step is "the diameter".</summary>
    public IEnumerable<Meaning> InSameWords(Meaning meaning)
    {
        if (meaning.Heading.Symbol is { } symbol && meaning.Score > 0 && Twin("same-words.", symbol) is { } twin)
        {
            double doubt = experiment.InputOf(twin) is null ? ForTwinResult : ForTwinInput;
            yield return new Meaning(meaning.Heading with { Candidates = [twin] }, meaning.Score - doubt, Evidence.Words);
        }
    }

    /// <summary>The "mm" of mmHg. Null for any other unit, and where a gas flows.</summary>
    private string? HeightUnitOfMercury(Label label) => context.IsGas ? null : LiquidColumn.LengthOf(label.Unit, LiquidColumn.Mercury);

    /// <summary>Whether the reading is plainly a height of the liquid that flows.</summary>
    private bool IsHeadOfFluid(Symbol symbol, Label label) =>
        (label.Mentions("water") && !context.IsGas) || (label.Says("piezometer") && !label.Says("pipe")) || symbol.Name == "h_loss";

    private Symbol? Twin(string prefix, Symbol symbol) =>
        Profile.Table.Find(prefix + symbol.Name) is { } name ? experiment.Vocabulary.Find(name) : null;

    private Symbol? TwinInput(string prefix, Symbol symbol) =>
        Twin(prefix, symbol) is { } twin && experiment.InputOf(twin) is not null ? twin : null;
}
