using System.Text;

namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Spells the unit macros of the siunitx package: \cubic\metre\per\second becomes m^3/s.</summary>
internal static class SiunitxUnit
{
    private static readonly Dictionary<string, string> Prefixes =
        LatexCommands.Pairs("nano=n micro=μ milli=m centi=c deci=d hecto=h kilo=k mega=M giga=G");

    private static readonly Dictionary<string, string> Units = LatexCommands.Pairs(
        "metre=m meter=m litre=L liter=L second=s minute=min hour=h gram=g kilogram=kg tonne=t newton=N pascal=Pa bar=bar joule=J "
        + "watt=W volt=V ampere=A hertz=Hz kelvin=K celsius=°C degreeCelsius=°C degree=° radian=rad percent=% poise=P stokes=St "
        + "mmHg=mmHg rpm=rpm inch=in foot=ft psi=psi um=μm mm=mm cm=cm dm=dm m=m km=km l=L L=L ml=mL mL=mL s=s ms=ms g=g kg=kg "
        + "N=N kN=kN Pa=Pa kPa=kPa MPa=MPa J=J kJ=kJ W=W kW=kW V=V A=A mA=mA K=K Hz=Hz");

    /// <summary>Replaces the macros, and leaves any other LaTeX as it is.</summary>
    public static string Expand(string source)
    {
        LatexScanner scanner = new(source);
        StringBuilder text = new();
        string prefix = "";
        string power = "";
        bool followsUnit = false;
        while (!scanner.AtEnd)
        {
            if (scanner.Next != '\\')
            {
                followsUnit &= char.IsWhiteSpace(scanner.Next);
                text.Append(scanner.Next);
                scanner.Position++;
                continue;
            }

            string command = scanner.TakeCommand();
            if (Prefixes.TryGetValue(command, out string? letter))
            {
                prefix = letter;
            }
            else if (Units.TryGetValue(command, out string? unit))
            {
                text.Append(followsUnit ? "·" : "").Append(prefix).Append(unit).Append(power);
                prefix = "";
                power = "";
                followsUnit = true;
            }
            else if (command is "square" or "cubic")
            {
                power = command == "square" ? "^2" : "^3";
            }
            else if (command == "per")
            {
                text.Append(text.Length == 0 ? "1/" : "/");
                followsUnit = false;
            }
            else
            {
                text.Append(prefix).Append(Other(command));
                prefix = "";
            }
        }

        return text.Append(prefix).ToString();
    }

    /// <summary>A unit that the author declared is most likely named after its symbol.</summary>
    private static string Other(string command) => command switch
    {
        "squared" => "^2",
        "cubed" => "^3",
        "tothe" => "^",
        _ => LatexCommands.IsKnown(command) ? $"\\{command} " : command,
    };
}
