namespace Gradeline.Core.Units;

/// <summary>
/// The exponents of the base quantities. A gauge's scale division is one of them, so that a reading in divisions can never
/// pass for a pressure or for a plain number.
/// </summary>
internal sealed record Dimension(
    double Length = 0, double Mass = 0, double Time = 0, double Temperature = 0, double Current = 0, double Division = 0)
{
    public static readonly Dimension None = new();

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(
            a.Length + b.Length,
            a.Mass + b.Mass,
            a.Time + b.Time,
            a.Temperature + b.Temperature,
            a.Current + b.Current,
            a.Division + b.Division);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    public Dimension Pow(double power) =>
        new(Length * power, Mass * power, Time * power, Temperature * power, Current * power, Division * power);
}
