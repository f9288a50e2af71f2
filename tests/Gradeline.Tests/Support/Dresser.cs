using System.Globalization;

namespace Gradeline.Tests.Support;

/// <summary>A quantity with its names in several languages, its symbol, and its values in SI.</summary>
internal sealed record Dressed(string[] Names, string Symbol, DressUnit[] Units, params double[] Values);

/// <summary>A unit's Latin and Cyrillic spellings, and its size in SI.</summary>
internal sealed record DressUnit(string Latin, string Cyrillic, double Size);

/// <summary>Writes known readings and constants as a sheet, in a seeded mix of the ways in which people lay them out.</summary>
internal sealed class Dresser(int seed)
{
    /// <summary>English, Ukrainian, Russian, Spanish and Polish.</summary>
    private const int Languages = 5;

    private static readonly string[] RunWords = ["Run", "№ досліду", "№ опыта", "Ensayo", "Lp."];
    private static readonly string[] MeanWords = ["Mean", "Середнє", "Среднее", "Promedio", "Średnia"];
    private static readonly string[] Titles =
        ["Laboratory work 4", "Лабораторна робота № 4", "Лабораторная работа № 4", "Práctica 4", "Ćwiczenie 4"];

    private readonly Random _random = new(seed);
    private readonly int _language = seed % Languages;

    private enum Layout
    {
        Down,
        Across,
        WrappedInTwo,
        ResultsApart,
    }

    private bool IsCyrillic => _language is 1 or 2;

    /// <param name="constants">Each with one value.</param>
    /// <param name="readings">Each with an even number of values.</param>
    /// <param name="answer">A column that the student worked out.</param>
    public string Dress(Dressed[] constants, Dressed[] readings, Dressed answer)
    {
        var layout = (Layout)_random.Next(4);
        bool isMarkdown = layout is Layout.Down or Layout.ResultsApart && OneIn(4);
        List<List<string>> table = Table(layout, readings, answer, isMarkdown);
        List<List<string>> rows = OneIn(2) ? [[Titles[_language]], []] : [];
        List<List<string>> stated = isMarkdown || OneIn(3) ? [[Sentence(constants)]] : [.. constants.Select(ConstantRow(_random.Next(4)))];
        switch (_random.Next(isMarkdown || layout == Layout.Across ? 2 : 3))
        {
            case 0:
                rows.AddRange([.. stated, [], .. table]);
                break;
            case 1:
                rows.AddRange([.. table, [], .. stated]);
                break;
            default:
                rows.AddRange(SideBySide(table, stated));
                break;
        }

        return isMarkdown ? Markdown(rows) : Delimited(rows);
    }

    private static List<List<string>> SideBySide(List<List<string>> left, List<List<string>> right)
    {
        int width = left.Max(row => row.Count) + 1;
        List<List<string>> rows = [];
        for (int at = 0; at < Math.Max(left.Count, right.Count); at++)
        {
            List<string> own = left.ElementAtOrDefault(at) ?? [];
            rows.Add([.. own, .. Enumerable.Repeat("", width - own.Count), .. right.ElementAtOrDefault(at) ?? []]);
        }

        return rows;
    }

    private static List<List<string>> Transposed(List<List<string>> lines) =>
        [.. Enumerable.Range(0, lines[0].Count).Select(at => lines.ConvertAll(line => line[at]))];

    private static string Markdown(List<List<string>> rows)
    {
        List<string> lines = [];
        foreach ((int at, List<string> row) in rows.Index())
        {
            lines.Add(row.Count > 1 ? $"| {string.Join(" | ", row)} |" : string.Concat(row));
            if (row.Count > 1 && (at == 0 || rows[at - 1].Count <= 1))
            {
                lines.Add(string.Concat(Enumerable.Repeat("|---", row.Count)) + "|");
            }
        }

        return string.Join('\n', lines);
    }

    private string Delimited(List<List<string>> rows)
    {
        string separator = _language == 0 && OneIn(2) ? "," : OneIn(3) ? "\t" : ";";
        string Quoted(string cell) => cell.Contains(separator, StringComparison.Ordinal) ? $"\"{cell}\"" : cell;
        return string.Join("\r\n", rows.Select(row => string.Join(separator, row.Select(Quoted))));
    }

    private bool OneIn(int count) => _random.Next(count) == 0;

    private List<List<string>> Table(Layout layout, Dressed[] readings, Dressed answer, bool hasOneHeaderRow)
    {
        int style = _random.Next(hasOneHeaderRow ? 4 : 6);
        int count = readings[0].Values.Length;
        List<List<string>> columns = [.. readings.Select(reading => Column(reading, style))];
        List<string> worked = Column(answer, style);
        int headerRows = worked.Count - count;
        List<string> labels =
            [RunWords[_language], .. Enumerable.Repeat("", headerRows - 1), .. Enumerable.Range(1, count).Select(run => $"{run}")];
        if (layout == Layout.ResultsApart)
        {
            return [.. Transposed([labels, .. columns]), [], .. Transposed([labels, worked])];
        }

        columns.AddRange(OneIn(2) ? [worked] : []);
        bool isLabelled = !OneIn(4);
        columns.InsertRange(0, isLabelled ? [labels] : []);
        List<List<string>> rows = Transposed(columns);
        if (layout == Layout.WrappedInTwo)
        {
            int half = headerRows + (count / 2);
            return SideBySide(rows[..half], [.. rows[..headerRows], .. rows[half..]]);
        }

        if (layout == Layout.Down && isLabelled && OneIn(3))
        {
            rows.Add([MeanWords[_language], .. Enumerable.Repeat("", columns.Count - 2), columns[^1][^2]]);
        }

        if (layout == Layout.Down && OneIn(4))
        {
            rows.Insert(headerRows, [.. Enumerable.Range(1, columns.Count).Select(column => $"{column}")]);
        }

        return layout == Layout.Across ? columns : rows;
    }

    private List<string> Column(Dressed quantity, int style)
    {
        (string name, string symbol) = (quantity.Names[_language], quantity.Symbol);
        (string unit, double size) = UnitOf(quantity);
        string[] heading = style switch
        {
            0 => [$"{name} ({unit})"],
            1 => [$"{name} {symbol}, {unit}"],
            2 => [$"{symbol} [{unit}]"],
            3 => [$"{name}, {symbol} [{unit}]"],
            4 => [$"{name} {symbol}", unit],
            _ => [name, symbol, unit],
        };
        return [.. heading, .. quantity.Values.Select(value => Number(value / size))];
    }

    private Func<Dressed, List<string>> ConstantRow(int style) => constant =>
    {
        (string name, string symbol) = (constant.Names[_language], constant.Symbol);
        (string unit, double size) = UnitOf(constant);
        string value = Number(constant.Values[0] / size);
        return style switch
        {
            0 => [$"{name} {symbol}, {unit}", value],
            1 => [name, symbol, value, unit],
            2 => [name, unit, value],
            _ => [$"{name}:", $"{value} {unit}"],
        };
    };

    private string Sentence(Dressed[] constants) => string.Join("; ", constants.Select(constant =>
    {
        (string unit, double size) = UnitOf(constant);
        return $"{constant.Names[_language]} {constant.Symbol} = {Number(constant.Values[0] / size)} {unit}";
    })) + ".";

    private (string Unit, double Size) UnitOf(Dressed quantity)
    {
        DressUnit unit = quantity.Units[_random.Next(quantity.Units.Length)];
        return (IsCyrillic ? unit.Cyrillic : unit.Latin, unit.Size);
    }

    private string Number(double value) =>
        value.ToString("0.########", CultureInfo.InvariantCulture).Replace('.', _language == 0 ? '.' : ',');
}
