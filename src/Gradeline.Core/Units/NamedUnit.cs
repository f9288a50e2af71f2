using Gradeline.Core.Text;

namespace Gradeline.Core.Units;

/// <summary>A row of the unit table.</summary>
/// <param name="factor">Its size in SI.</param>
/// <param name="dimension">What it measures.</param>
/// <param name="written">How reports write it: English, Ukrainian and Russian, separated by bars.</param>
/// <param name="alsoRead">Other spellings, separated by commas.</param>
/// <param name="offset">The SI value of its zero.</param>
internal sealed class NamedUnit(double factor, Dimension dimension, string written, string alsoRead = "", double offset = 0)
{
    public double Factor => factor;

    public Dimension Dimension => dimension;

    public double Offset => offset;

    public IEnumerable<string> Spellings => written.Split('|').Concat(alsoRead.Split(", ", StringSplitOptions.RemoveEmptyEntries));

    public string Spell(Language language) => written.Split('|')[(int)language];
}
