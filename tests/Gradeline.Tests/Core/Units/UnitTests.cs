using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Core.Units;

public class UnitTests
{
    /// <summary>Each named unit in base units, from NIST SP 811, appendix B, to its seven digits.</summary>
    private static readonly Dictionary<string, (double Size, string Si)> Sizes = new (string Si, string Rows)[]
    {
        ("m", "m 1; km 1e3; dm 0.1; cm 0.01; mm 1e-3; µm 1e-6; in 2.54e-2; ft 3.048e-1"),
        ("m3", "L 1e-3; mL 1e-6; m³ 1; gal 3.785412e-3; imp gal 4.54609e-3; bbl 1.589873e-1"),
        ("s", "s 1; ms 1e-3; min 60; h 3600; day 86400"),
        ("kg", "kg 1; g 1e-3; t 1e3; lb 4.535924e-1; slug 14.59390"),
        ("K", "K 1; °C 1; °F 0.5555556"),
        ("kg*m/s2", "N 1; mN 1e-3; kN 1e3; kgf 9.80665; gf 0.00980665; lbf 4.448222"),
        (
            "kg/(m*s2)",
            "Pa 1; hPa 100; kPa 1e3; MPa 1e6; GPa 1e9; mPa 1e-3; bar 1e5; mbar 100; atm 101325; at 98066.5; psi 6894.757; Torr 133.3224"),
        ("kg/(m*s2)", "mmHg 133.3224; cmHg 1333.224; mHg 133322.4; inHg 3386.389"),
        ("kg/(m*s2)", "mH₂O 9806.65; cmH₂O 98.0665; mmH₂O 9.80665; inH₂O 249.0889; ftH₂O 2989.067"),
        ("m2/s", "St 1e-4; cSt 1e-6"),
        ("kg/(m*s)", "Pa·s 1; mPa·s 1e-3; µPa·s 1e-6; P 0.1; cP 1e-3"),
        ("m3/s", "L/s 1e-3; L/min 1.666667e-5; L/h 2.777778e-7; gpm 6.309020e-5; cfs 2.831685e-2; cfm 4.719474e-4"),
        ("kg*m2/s2", "J 1; kJ 1e3; N·m 1"),
        ("kg*m2/s3", "W 1; kW 1e3; hp 745.6999; PS 735.4988"),
        ("A", "A 1; mA 0.001"),
        ("W/A", "V 1"),
        ("1", "rad 1; ° 1.745329e-2; rev 6.283185; % 0.01"),
        ("1/s", "rpm 1.047198e-1"),
        ("div", "div 1"),
    }
        .SelectMany(kind =>
            kind.Rows.Split("; ").Select(row => (Name: row[..row.LastIndexOf(' ')], Size: row[row.LastIndexOf(' ')..], kind.Si)))
        .ToDictionary(row => row.Name, row => (double.Parse(row.Size, System.Globalization.CultureInfo.InvariantCulture), row.Si));

    [Fact]
    public void Every_unit_of_the_table_has_its_standard_size_in_every_spelling()
    {
        foreach (NamedUnit unit in UnitTable.Rows)
        {
            (double size, string si) = Sizes[unit.Spell(Language.English)];
            foreach (string spelling in unit.Spellings)
            {
                Unit? read = UnitParser.Find(spelling, Unit.Of(si).Dimension);
                Assert.True(read is not null, spelling);
                Near.Relative(size, read.Factor, 5e-7);
            }
        }
    }

    [Theory]
    [InlineData("кгс/см²", "Pa", 98066.5)]
    [InlineData("kgf/cm2", "Pa", 98066.5)]
    [InlineData("мм рт.ст.", "Pa", 133.322387415)]
    [InlineData("in. H2O", "Pa", 249.08891)]
    [InlineData("MPA", "Pa", 1e6)]
    [InlineData("MPA*S", "Pa*s", 1e-3)]
    [InlineData("N s/m^2", "Pa*s", 1)]
    [InlineData("м3/год", "m3/s", 1 / 3600.0)]
    [InlineData("л/мин", "m3/s", 1e-3 / 60)]
    [InlineData("л/c", "m3/s", 1e-3)]
    [InlineData("дм³/с", "m3/s", 1e-3)]
    [InlineData("in3/s", "m3/s", 1.6387064e-5)]
    [InlineData("m3s-1", "m3/s", 1)]
    [InlineData("Ls-1", "m3/s", 1e-3)]
    [InlineData("m s⁻¹", "m/s", 1)]
    [InlineData("10⁻⁶ м²/с", "m2/s", 1e-6)]
    [InlineData("×10^-3 m3/s", "m3/s", 1e-3)]
    [InlineData("г/см3", "kg/m3", 1000)]
    [InlineData("kJ/kg·K", "J/(kg*K)", 1000)]
    public void Compound_units_are_built_from_the_table(string text, string si, double size) =>
        Near.Relative(size, UnitParser.Find(text, Unit.Of(si).Dimension)!.Factor, 1e-9);

    [Theory]
    [InlineData("°С", 20, 293.15)]
    [InlineData("℃", 0, 273.15)]
    [InlineData("degF", 212, 373.15)]
    public void Temperatures_have_their_own_zeros(string text, double reading, double kelvins) =>
        Near.Relative(kelvins, Kind.Temperature.Read(text)!.ToSi(reading));

    [Theory]
    [InlineData("")]
    [InlineData("nom")]
    [InlineData("m/")]
    [InlineData("m/s/s/s/s/s/s")]
    public void Other_text_is_no_unit(string text) => Assert.False(UnitParser.IsUnit(text));

    [Fact]
    public void A_unit_is_spelled_in_each_language() =>
        Assert.Equal(["m³/h", "м³/год", "м³/ч"], Enum.GetValues<Language>().Select(Unit.Of("m3/h").Spell));
}
