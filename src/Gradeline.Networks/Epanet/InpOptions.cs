using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>The sections [OPTIONS] and [TIMES], with EPANET's defaults.</summary>
internal sealed class InpOptions
{
    /// <summary>These tune EPANET's own iteration, or concern water quality or its files.</summary>
    private static readonly string[] PassedOver =
    [
        "HYDR", "QUAL", "MAP", "VERI", "UNBA", "SEGM", "TOLER", "DIFF", "DAMPLIMIT", "FLOWCHANGE", "HEADERROR", "TRIAL", "ACCU", "HTOL",
        "QTOL", "RQTOL", "CHECKFREQ", "MAXCHECK",
    ];

    private const double LeastPressureRange = 0.1;

    private double _viscosity = 1, _least, _exponent = 0.5;
    private double? _required;
    private bool _isPressureDriven;

    public InpOptions(InpText file)
    {
        foreach (InpRow row in file.Rows("OPTIONS"))
        {
            // A keyword alone sets nothing. "Units=LPS" is one word too, and was meant to.
            if (row.Count > 1 && !row.Id.Contains('=', StringComparison.Ordinal))
            {
                ReadOption(row);
            }
            else if (!row.Id.All(char.IsAsciiLetter))
            {
                row.Refuse(new Message("inp.unknown-option", row.Id));
            }
        }

        foreach (InpRow row in file.Rows("TIMES").Where(row => !row.Id.Says("STAT") && !row.Id.Says("QUAL") && !row.Id.Says("MINI")))
        {
            ReadTime(row);
        }

        if (_isPressureDriven && _required <= _least)
        {
            file.Rows("OPTIONS").First(row => row.Id.Says("REQ")).Refuse(new Message("network.pressure-range"));
        }

        Schedule = Schedule with { ReportStep = Schedule.ReportStep > 0 ? Schedule.ReportStep : Schedule.PatternStep };
    }

    public InpUnits Units { get; private set; } = new("GPM");

    public LossFormula Formula { get; private set; } = LossFormula.HazenWilliams;

    public Schedule Schedule { get; private set; } = new();

    /// <summary>For demands that name none, if there is such a pattern.</summary>
    public string DefaultPattern { get; private set; } = "1";

    public double DemandMultiplier { get; private set; } = 1;

    public double EmitterExponent { get; private set; } = 0.5;

    public bool EmittersTakeIn { get; private set; } = true;

    public PressureDrivenDemand? PressureDriven =>
        _isPressureDriven ? new(_least * Units.Pressure, (_required ?? _least + LeastPressureRange) * Units.Pressure, _exponent) : null;

    /// <summary>A viscosity is relative to water's, unless it is so small that it must be the thing itself.</summary>
    public Liquid Liquid => new(
        InpUnits.WaterWeight * Units.SpecificGravity / InpUnits.Gravity,
        _viscosity * (_viscosity > 1e-3 ? InpUnits.WaterViscosity : Units.Length * Units.Length),
        null)
    {
        Gravity = InpUnits.Gravity,
    };

    private void ReadOption(InpRow row)
    {
        double Value(int column, double now, Bounds bounds = Bounds.Positive) => row.Number(column, "field.value", bounds, now);
        bool Is(string first, string second = "") => row.Id.Says(first) && row[1].Says(second);
        switch (row)
        {
            case var _ when Is("UNIT"):
                Units = new(row[1].Says("SI") ? "LPS" : row.Keyword(1, InpUnits.Flows) ?? "GPM", Units.PressureName, Units.SpecificGravity);
                break;
            case var _ when Is("PRESSURE", "EXP"):
                _exponent = Value(2, _exponent);
                break;
            case var _ when Is("PRESSURE"):
                Units = Units with { PressureName = row.Keyword(1, InpUnits.Pressures) };
                break;
            case var _ when Is("HEADL"):
                Formula = row.Keyword(1, "H-W", "D-W", "C-M") switch
                {
                    "D-W" => LossFormula.EpanetDarcy,
                    "C-M" => LossFormula.Manning,
                    _ => LossFormula.HazenWilliams,
                };
                break;
            case var _ when Is("PATT"):
                DefaultPattern = row[1];
                break;
            case var _ when Is("DEMAND", "MODEL"):
                _isPressureDriven = row.Keyword(2, "DDA", "PDA") == "PDA";
                break;
            case var _ when Is("DEMAND"):
                DemandMultiplier = Value(2, DemandMultiplier, Bounds.NotNegative);
                break;
            case var _ when Is("BACK") || Is("EMIT", "BACK"):
                EmittersTakeIn = row.Keyword(2, "YES", "NO") != "NO";
                break;
            case var _ when Is("EMIT"):
                EmitterExponent = Value(2, EmitterExponent);
                break;
            case var _ when Is("MINI"):
                _least = Value(2, _least, Bounds.NotNegative);
                break;
            case var _ when Is("REQ"):
                _required = Value(2, _least + LeastPressureRange, Bounds.NotNegative);
                break;
            case var _ when Is("VISC"):
                _viscosity = Value(1, _viscosity);
                break;
            case var _ when Is("SPEC"):
                Units = Units with { SpecificGravity = Value(row.Count - 1, 1) };
                break;
            case var _ when !Array.Exists(PassedOver, row.Id.Says):
                row.Refuse(new Message("inp.unknown-option", row.Id));
                break;
        }
    }

    private void ReadTime(InpRow row)
    {
        string text = string.Join(' ', row.Words.SkipWhile(word => word is not [(>= '0' and <= '9') or '.' or '-', ..]));
        if (Clock.Read(text, Schedule.Hour) is not { } time)
        {
            row.Refuse(new Message("network.bad-time", text));
            return;
        }

        (bool isStart, long step) = (row[1].Says("STAR"), time > 0 ? time : Schedule.Hour);
        Schedule = row.Keyword(0, "DURA", "HYDR", "RULE", "PATT", "REPO", "STAR") switch
        {
            "DURA" => Schedule with { Duration = time },
            "HYDR" => Schedule with { Step = step },
            "RULE" => Schedule with { RuleStep = time },
            "PATT" => isStart ? Schedule with { PatternStart = time } : Schedule with { PatternStep = step },
            "REPO" => isStart ? Schedule with { ReportStart = time } : Schedule with { ReportStep = time },
            _ => Schedule with { Clock = time % Schedule.Day },
        };
    }
}
