using Gradeline.Core.Formulas;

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

    /// <summary>Its numbered columns are repeats.</summary>
    public bool IsRepeatable { get; init; }

    /// <summary>A nominal value, such as a count, for which no limit is assumed.</summary>
    public bool IsExact { get; init; }

    /// <summary>Another way of giving the same thing. The one of higher <see cref="Sheets.Origin"/> displaces the other.</summary>
    public Symbol? Rival { get; init; }

    /// <summary>Passing it over would not stop the calculation, and would silently change the results.</summary>
    public bool ChangesResults => Default is not null || Overrides || IsOptional;

    public static implicit operator Input(Symbol reading) => new(reading);

    public static Input Fixed(Symbol constant) => new(constant) { IsFixed = true };
}
