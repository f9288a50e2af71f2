namespace Gradeline.Labs.Declaring;

/// <summary>A quantity that a sheet or the command line may give, as a column or as a constant.</summary>
internal sealed record Input(Symbol Symbol)
{
    /// <summary>In SI, and exact.</summary>
    public double? Default { get; init; }

    /// <summary>What to say when the default had to be used.</summary>
    public Finding? WhenDefaulted { get; init; }

    /// <summary>
    /// A property of the bench, measured once. Equal values in its column share one error, and an empty cell repeats the
    /// one above.
    /// </summary>
    public bool IsFixed { get; init; }

    /// <summary>Given, it is used even where it could be computed. Any other such value is the student's answer.</summary>
    public bool Overrides { get; init; }

    /// <summary>Nothing stands in for it, and the results change when it is given.</summary>
    public bool IsOptional { get; init; }

    /// <summary>A run that leaves it blank is computed without it, and is left out only if it cannot be.</summary>
    public bool MayBeBlank { get; init; }

    /// <summary>A dimension of the fitting or nozzle, so that a blank repeats the one above only while that is the same.</summary>
    public bool IsOfPart { get; init; }

    /// <summary>A time or a volume for which people type 0 when nothing flows.</summary>
    public bool ZeroIsShutOff { get; init; }

    /// <summary>Its numbered columns are repeats.</summary>
    public bool IsRepeatable { get; init; }

    /// <summary>A nominal value, such as a count, for which no limit is assumed.</summary>
    public bool IsExact { get; init; }

    /// <summary>Another way of giving the same thing. The one of higher <see cref="Sheets.Origin"/> displaces the other.</summary>
    public Symbol? Rival { get; init; }

    /// <summary>Its equal values are measurements of one thing, as the bores before and after an elbow are of one pipe.</summary>
    public Symbol? SharesErrorsAs { get; init; }

    /// <summary>It replaces the handbook's figure for one part, and so holds for no other.</summary>
    public bool IsCoefficient { get; init; }

    /// <summary>An option whose word gives it, as a target's shape gives its angle.</summary>
    public Option? StandIn { get; init; }

    /// <summary>Passing it over would not stop the calculation, and would silently change the results.</summary>
    public bool ChangesResults => Default is not null || Overrides || IsOptional;

    public static implicit operator Input(Symbol reading) => new(reading);

    public static Input Fixed(Symbol constant) => new(constant) { IsFixed = true };

    public static Input OfPart(Symbol dimension) => new(dimension) { IsFixed = true, IsOfPart = true, MayBeBlank = true };

    /// <summary>A reading that some runs, or all, may lack.</summary>
    public static Input Optional(Symbol reading) => new(reading) { IsOptional = true, MayBeBlank = true };
}
