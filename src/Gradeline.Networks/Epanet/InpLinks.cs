using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>The sections that describe links.</summary>
internal sealed class InpLinks
{
    /// <summary>In the order of <see cref="ValveKind"/>.</summary>
    public static readonly string[] ValveWords = ["PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"];

    private readonly InpOptions _options;
    private readonly InpUnits _units;
    private readonly InpTables _tables;

    public InpLinks(InpText file, InpOptions options, InpTables tables, Names nodes)
    {
        (_options, _units, _tables) = (options, options.Units, tables);
        foreach ((string section, Func<InpRow, int, int, Link> read) in new (string, Func<InpRow, int, int, Link>)[]
        {
            ("PIPES", Pipe),
            ("PUMPS", Pump),
            ("VALVES", Valve)
        })
        {
            foreach (InpRow row in file.Rows(section))
            {
                Add(row, read(row, row.Find(1, nodes) ?? -1, row.Find(2, nodes) ?? -2));
            }
        }

        // The areas are in mm² to 100 units of length.
        foreach (InpRow row in file.Rows("LEAKAGE"))
        {
            double Area(int column) => row.Number(column, "field.leak", Bounds.NotNegative) * 1e-8 / _units.Length;
            if (row.Find(0, Names) is { } link && All[link] is Pipe pipe)
            {
                All[link] = pipe with { Leakage = new Leakage(Area(1), Area(2)) };
            }
        }

        foreach (IGrouping<string, InpRow> rows in file.Rows("VERTICES").GroupBy(row => row.Id))
        {
            if (Names.Find(rows.Key) is { } link)
            {
                All[link] = All[link] with { Vertices = [.. rows.Select(InpNodes.PointOf).OfType<MapPoint>()] };
            }
        }
    }

    /// <summary>An end that the file does not have is negative.</summary>
    public List<Link> All { get; } = [];

    public List<int> Lines { get; } = [];

    public Names Names { get; } = new("network.unknown-link");

    /// <summary>The section [STATUS]. Two ids stand for all from the one to the other.</summary>
    public void SetStatus(InpRow row, ControlReader reader)
    {
        bool IsBetween(string id) => long.TryParse(row[0], out long first) && long.TryParse(row[1], out long last)
            ? long.TryParse(id, out long number) && number >= first && number <= last
            : string.CompareOrdinal(row[0], id) <= 0 && string.CompareOrdinal(id, row[1]) <= 0;
        string[] ids = row.Count <= 2
            ? [row.Id]
            : [.. All.Where(link => link is not Pipe { HasCheckValve: true }).Select(link => link.Id).Where(IsBetween)];
        foreach (Command command in ids.Select(id => row.File.Faults.Catch(() => reader.ReadCommand(row.Clause, id, row.Words[^1])))
            .OfType<Command>())
        {
            All[command.Link] = All[command.Link] switch
            {
                Pump pump => pump with { State = command.State, Speed = command.Setting ?? (command.State == LinkState.Open ? 1 : 0) },
                Valve valve => valve with { State = command.State, Setting = command.Setting ?? valve.Setting },
                var other => other with { State = command.State },
            };
        }
    }

    private void Add(InpRow row, Link link)
    {
        if (!Names.Add(link.Id))
        {
            row.Refuse(new Message("network.same-id", link.Id));
            return;
        }

        All.Add(link);
        Lines.Add(row.Line);
    }

    /// <summary>The status may stand in the place of the minor loss.</summary>
    private Link Pipe(InpRow row, int from, int to)
    {
        bool isDarcy = _options.Formula == LossFormula.EpanetDarcy;
        int column = row.Count == 7 && char.IsLetter(row[6].FirstOrDefault()) ? 6 : 7;
        string? status = column < row.Count ? row.Keyword(column, "OPEN", "CLOSED", "CV") : null;
        return new Pipe(
            row.Id,
            from,
            to,
            row.Number(3, "field.length", Bounds.Positive) * _units.Length,
            row.Number(4, "field.diameter", Bounds.Positive) * _units.Diameter,
            row.Number(5, "field.roughness", isDarcy ? Bounds.NotNegative : Bounds.Positive) * (isDarcy ? _units.Length / 1000 : 1))
        {
            Zeta = column == 6 ? 0 : row.Number(6, "field.zeta", Bounds.NotNegative, 0),
            HasCheckValve = status == "CV",
            State = status == "CLOSED" ? LinkState.Closed : LinkState.Open,
        };
    }

    private Link Pump(InpRow row, int from, int to)
    {
        Pump pump = new(row.Id, from, to, new ConstantPowerCurve(1));
        bool isDescribed = false;
        for (int column = 3; column < row.Count; column += 2)
        {
            string? keyword = row.Keyword(column, "HEAD", "POWER", "SPEE", "PATT");
            isDescribed |= keyword is null or "HEAD" or "POWER" && column + 1 < row.Count;
            pump = keyword switch
            {
                "HEAD" => pump with { Curve = HeadCurve(row, column + 1) ?? pump.Curve },
                "POWER" when pump.Curve.Points is null =>
                    pump with { Curve = new ConstantPowerCurve(row.Number(column + 1, "field.power", Bounds.Positive) * _units.Power) },
                "SPEE" => pump with { Speed = row.Number(column + 1, "field.speed", Bounds.NotNegative) },
                "PATT" => pump with { Pattern = _tables.PatternAt(row, column + 1) },
                _ => pump,
            };
        }

        if (!isDescribed)
        {
            row.Refuse(new Message("inp.pump-undescribed", row.Id));
        }

        return pump;
    }

    private PumpCurve? HeadCurve(InpRow row, int column)
    {
        Curve? points = _tables.CurveAt(row, column, _units.Flow, _units.Length);
        PumpCurve? curve = points is null ? null : PumpCurve.Through(points);
        if (points is not null && curve is null)
        {
            row.Refuse(new Message("network.pump-curve", row.Id));
        }

        return curve;
    }

    private Link Valve(InpRow row, int from, int to)
    {
        var kind = (ValveKind)Array.IndexOf(ValveWords, row.Keyword(4, ValveWords) ?? "TCV");
        Valve valve = new(row.Id, from, to, row.Number(3, "field.diameter", Bounds.Positive) * _units.Diameter, kind, 0)
        {
            Zeta = row.Number(6, "field.zeta", Bounds.NotNegative, 0),
        };
        Measure measure = ControlSyntax.SettingOf(valve);
        return kind == ValveKind.General ? valve with { Curve = _tables.CurveAt(row, 5, _units.Flow, _units.Length) } : valve with
        {
            State = LinkState.Active,
            Setting =
                row.Number(5, "field.setting", measure == Measure.Pressure ? Bounds.Any : Bounds.NotNegative, 0) * _units.SizeOf(measure),
            Curve = kind == ValveKind.Positional ? _tables.CurveAt(row, 7, 0.01, 0.01) : null,
        };
    }
}
