using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>The sections that describe nodes.</summary>
internal sealed class InpNodes
{
    private readonly InpOptions _options;
    private readonly InpUnits _units;
    private readonly InpTables _tables;

    public InpNodes(InpText file, InpOptions options, InpTables tables)
    {
        (_options, _units, _tables) = (options, options.Units, tables);
        foreach (InpRow row in file.Rows("JUNCTIONS"))
        {
            Add(row, new Junction(row.Id, row.Number(1, "field.elevation", otherwise: 0) * _units.Length, DemandAt(row, 2, otherwise: 0)));
        }

        foreach (InpRow row in file.Rows("RESERVOIRS").Concat(file.Rows("TANKS")))
        {
            Add(row, Store(row));
        }

        // The first of a junction's listed demands replaces the one on its own line.
        foreach (IGrouping<string, InpRow> rows in file.Rows("DEMANDS").GroupBy(row => row.Id))
        {
            Change(rows.First(), junction => junction with { Demands = [.. rows.Select(row => DemandAt(row, 1))] });
        }

        double emitter = _units.Flow / Math.Pow(_units.EmitterPressure, options.EmitterExponent);
        foreach (InpRow row in file.Rows("EMITTERS"))
        {
            Change(row, junction => junction with { Emitter = row.Number(1, "field.emitter", Bounds.NotNegative) * emitter });
        }

        foreach (InpRow row in file.Rows("COORDINATES"))
        {
            if (Names.Find(row.Id) is { } node && PointOf(row) is { } point)
            {
                All[node] = All[node] with { Position = point };
            }
        }
    }

    public List<Node> All { get; } = [];

    public Names Names { get; } = new("network.unknown-node");

    /// <summary>A faulty place on the map changes no result, and is passed over.</summary>
    public static MapPoint? PointOf(InpRow row) => (InpUnits.Number(row[1]), InpUnits.Number(row[2])) is ({ } x, { } y) ? new(x, y) : null;

    private void Add(InpRow row, Node node)
    {
        if (Names.Add(node.Id))
        {
            All.Add(node);
        }
        else
        {
            row.Refuse(new Message("network.same-id", node.Id));
        }
    }

    private void Change(InpRow row, Func<Junction, Junction> change)
    {
        if (row.Find(0, Names) is { } node && All[node] is Junction junction)
        {
            All[node] = change(junction);
        }
    }

    private Demand DemandAt(InpRow row, int column, double? otherwise = null) => new(
        row.Number(column, "field.demand", otherwise: otherwise) * _units.Flow * _options.DemandMultiplier,
        _tables.PatternAt(row, column + 1) ?? _tables.Find(_options.DefaultPattern));

    /// <summary>As in EPANET, the number of columns tells a reservoir from a tank, and a tank with no width is a reservoir.</summary>
    private Node Store(InpRow row)
    {
        double Length(int column, string name) => row.Number(column, name, column == 1 ? Bounds.Any : Bounds.NotNegative) * _units.Length;
        if (row.Count <= 3)
        {
            return new Reservoir(row.Id, Length(1, "field.head")) { Pattern = _tables.PatternAt(row, 2) };
        }

        Tank tank = new(
            row.Id, Length(1, "field.elevation"), Length(
                2, "field.level"), Length(3, "field.lowest"), Length(4, "field.highest"), Length(5, "field.diameter"))
        {
            Volumes = _tables.CurveAt(row, 7, _units.Length, Math.Pow(_units.Length, 3)),
            Overflows = row.Count > 8 && row.Keyword(8, "YES", "NO") == "YES",
        };
        if (tank is { Diameter: 0, Volumes: null })
        {
            return new Reservoir(row.Id, tank.Elevation) { GasHead = tank.Level };
        }

        if (row.Count > 5 && NetworkChecks.Of(tank) is { } fault)
        {
            row.Refuse(fault);
        }

        return tank;
    }
}
