namespace Gradeline.Tests.Support;

/// <summary>
/// Pipe-friction sheets that need a question. By hand: 0.2 L/s in 16 mm is 0.995 m/s, and 180 mm over 2 m then gives λ = 0.0285.
/// λ goes as the fifth power of the bore, so 17 mm gives 0.0387.
/// </summary>
internal static class Unclear
{
    public const string Runs = "\nvolume [L],time [s],dh [mm]\n10.0,50.0,180\n10.0,40.0,270\n10.0,30.0,450\n";

    public const string Title = "Pipe friction\ntemp [degC],20\n";

    public const string TwoBores = Title + "d [mm],16.0\nd [mm],17.0\nL [m],2.00\n" + Runs;

    public const string NoBoreOrLength = Title + Runs;
}
