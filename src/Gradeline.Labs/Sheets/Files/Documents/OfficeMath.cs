using System.Text;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Flattens one of Word's equations (OMML) to a line of text, such as "d = 16 mm" or "v^2/2g".</summary>
internal static class OfficeMath
{
    public static string Read(XmlReader xml)
    {
        StringBuilder text = new();
        string previous = "";
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            previous = ReadElement(xml, previous);
            text.Append(previous);
        }

        return text.ToString();
    }

    private static string ReadElement(XmlReader xml, string previous)
    {
        switch (xml.LocalName)
        {
            case "t":
                return xml.ReadText();
            case "r":
                return Read(xml);
            case "del" or "moveFrom":
                xml.SkipContent();
                return "";
            case "f":
                ILookup<string, string> fraction = ReadArguments(xml);
                return LinearMath.Fraction(string.Concat(fraction["num"]), string.Concat(fraction["den"]), previous);
            case "sSup" or "sSubSup":
                ILookup<string, string> power = ReadArguments(xml);
                string basis = string.Concat(power["e"].Concat(power["sub"]));
                return basis + LinearMath.Superscript(string.Concat(power["sup"]), previous + basis);
            case "rad":
                return $"√({string.Concat(ReadArguments(xml)["e"])})";
            case "d":
                ILookup<string, string> group = ReadArguments(xml);
                return group["begChr"].FirstOrDefault("(") + string.Join(", ", group["e"]) + group["endChr"].FirstOrDefault(")");
            case "nary":
                ILookup<string, string> sum = ReadArguments(xml);
                return sum["chr"].FirstOrDefault("∫") + string.Concat(sum["e"]);
            case "eqArr" or "m":
                return string.Join("; ", ReadArguments(xml)["e"]);
            default:
                return "";
        }
    }

    /// <summary>A structure's arguments and characters, by the names of their elements.</summary>
    private static ILookup<string, string> ReadArguments(XmlReader xml)
    {
        List<KeyValuePair<string, string>> arguments = [];
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            string name = xml.LocalName;
            if (name is "begChr" or "endChr" or "chr")
            {
                arguments.Add(new(name, xml.Attribute("val") ?? ""));
            }
            else if (name is "e" or "num" or "den" or "sub" or "sup" or "deg")
            {
                arguments.Add(new(name, Read(xml)));
            }
        }

        return arguments.ToLookup(argument => argument.Key, argument => argument.Value);
    }
}
