using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Tells whether a label's unit can measure a quantity.</summary>
internal sealed class UnitFitter(Context context)
{
    /// <summary>So many ways to read an ambiguous unit are tried.</summary>
    private const int MostReadings = 8;

    private readonly Dictionary<string, List<Unit>> _readings = [];

    public static string UnitOf(Label label) => label.Unit == UnitFinder.MinutesDotSeconds ? "s" : label.Unit;

    /// <summary>A heading for the quantity, if the label's unit can measure it. A column of water may measure a head.</summary>
    public Heading? Fit(Label label, Symbol symbol, Profile? profile)
    {
        Kind kind = symbol.Kind;
        if (kind == Kind.Uncalibrated)
        {
            return null;
        }

        if (!kind.NeedsUnit && (!label.HasUnit || label.Unit is "-" or "1"))
        {
            return new Heading(label.Text) { Candidates = [symbol], Unit = kind.Si };
        }

        string text = UnitOf(label);
        bool mayBeHead = kind == Kind.Length && !context.IsGas && profile?.Accepts("head") == true;
        if (mayBeHead && LiquidColumn.LengthOf(text, LiquidColumn.Water) is { } length)
        {
            text = length;
        }

        // A small c, Cyrillic or Latin, is more often seconds than degrees Celsius.
        bool mayBeSeconds = kind == Kind.Temperature && text is "с" or "c" && !label.Says("temperature");
        if (text == "" || mayBeSeconds || UnitFor(kind, text) is not { } unit)
        {
            return null;
        }

        return new Heading(label.Text) { Candidates = [symbol], Unit = unit, UnitText = text };
    }

    private Unit? UnitFor(Kind kind, string text)
    {
        Unit? unit = ReadingsOf(text).Select(kind.Accept).FirstOrDefault(each => each is not null);

        // Angles and percentages have the same dimension.
        bool isAngle = unit?.Typed is "deg" or "rad";
        bool isMistaken = (kind == Kind.Angle && !isAngle) || (kind == Kind.Percentage && isAngle);
        return isMistaken ? null : unit;
    }

    private List<Unit> ReadingsOf(string text)
    {
        if (!_readings.TryGetValue(text, out List<Unit>? readings))
        {
            readings = [.. UnitParser.Readings(text).Take(MostReadings)];
            _readings[text] = readings;
        }

        return readings;
    }
}
