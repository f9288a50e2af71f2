namespace Gradeline.Networks.Epanet;

/// <summary>The sections [PATTERNS] and [CURVES], for the rows that name them.</summary>
internal sealed class InpTables(InpText file)
{
    private readonly Dictionary<string, Pattern> _patterns = file.Rows("PATTERNS").GroupBy(row => row.Id).ToDictionary(
        rows => rows.Key,
        rows => new Pattern(
            rows.Key,
            [.. rows.SelectMany(row => Enumerable.Range(1, row.Count - 1).Select(column => row.Number(column, "field.factor")))
                .DefaultIfEmpty(1)]));

    private readonly Dictionary<string, Curve?> _curves = file.Rows("CURVES").GroupBy(row => row.Id).ToDictionary(rows => rows.Key, Read);

    public Pattern? Find(string id) => _patterns.GetValueOrDefault(id);

    /// <summary>Null where the column is absent.</summary>
    public Pattern? PatternAt(InpRow row, int column)
    {
        if (row[column] != "" && Find(row[column]) is null)
        {
            row.Refuse(new Message("network.unknown-pattern", row.Id, row[column]));
        }

        return Find(row[column]);
    }

    /// <summary>In SI, given the sizes of its units. Null where the column is absent or a star, or the curve is at fault.</summary>
    public Curve? CurveAt(InpRow row, int column, double unitOfX, double unitOfY)
    {
        if (row[column] is not ("" or "*") && !_curves.ContainsKey(row[column]))
        {
            row.Refuse(new Message("network.unknown-curve", row.Id, row[column]));
        }

        return _curves.GetValueOrDefault(row[column])?.Scaled(unitOfX, unitOfY);
    }

    private static Curve? Read(IEnumerable<InpRow> rows)
    {
        Curve curve = new([.. rows.Select(row => row.Number(1, "field.value"))], [.. rows.Select(row => row.Number(2, "field.value"))]);
        if (Curve.Rises(curve.X))
        {
            return curve;
        }

        rows.First().Refuse(new Message("network.curve-order", rows.First().Id));
        return null;
    }
}
