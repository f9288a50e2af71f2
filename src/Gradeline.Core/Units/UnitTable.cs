namespace Gradeline.Core.Units;

/// <summary>
/// Every unit that has a name of its own. Products and quotients such as L/min or kgf/cm2 are built from these by
/// <see cref="UnitParser"/>. The factors are the exact definitions of NIST SP 811.
/// </summary>
internal static class UnitTable
{
    public const double StandardGravity = 9.80665;
    public const double StandardAtmosphere = 101_325;
    public const double IcePoint = 273.15;

    private const double Inch = 0.0254;
    private const double Foot = 12 * Inch;
    private const double Pound = 0.45359237;
    private const double Gallon = 231 * Inch * Inch * Inch;
    private const double MetreOfWater = 1000 * StandardGravity;
    private const double MetreOfMercury = 13_595.1 * StandardGravity;

    private static readonly Dimension Length = new(Length: 1);
    private static readonly Dimension Volume = new(Length: 3);
    private static readonly Dimension Time = new(Time: 1);
    private static readonly Dimension Mass = new(Mass: 1);
    private static readonly Dimension Temperature = new(Temperature: 1);
    private static readonly Dimension Current = new(Current: 1);
    private static readonly Dimension Flow = Volume / Time;
    private static readonly Dimension Force = Mass * Length / Time.Pow(2);
    private static readonly Dimension Pressure = Force / Length.Pow(2);
    private static readonly Dimension Energy = Force * Length;
    private static readonly Dimension Power = Energy / Time;

    /// <summary>Where two spellings differ only in case, the earlier row wins for text that matches neither exactly.</summary>
    public static readonly IReadOnlyList<NamedUnit> Rows =
    [
        new(1, Length, "m|м|м", "metre, meter, metres, meters, метр, метри, метры, метра, метрів, метров, метрах"),
        new(1e3, Length, "km|км|км"),
        new(0.1, Length, "dm|дм|дм"),
        new(0.01, Length, "cm|см|см", "cms, centimetres, centimeters, сантиметрах"),
        new(1e-3, Length, "mm|мм|мм", "millimetres, millimeters, millimetre, millimeter, міліметрах, миллиметрах"),
        new(1e-6, Length, "µm|мкм|мкм", "um, micron, microns"),
        new(Inch, Length, "in|дюйм|дюйм", "inch, inches, \", дюйми, дюймы, дюйма"),
        new(Foot, Length, "ft|фут|фут", "foot, feet"),

        new(1e-3, Volume, "L|л|л",
            "l, litre, liter, litres, liters, ltr, ltrs, lt, lts, lit, litros, літр, літри, літрів, літрах, литр, литры, литра, литров, литрах"),
        new(1e-6, Volume, "mL|мл|мл", "ml, cc, ccm, millilitres, milliliters, куб. см"),
        new(1, Volume, "m³|м³|м³", "куб. м, м. куб."),
        new(Gallon, Volume, "gal|гал|гал", "gallon, gallons, US gal"),
        new(4.54609e-3, Volume, "imp gal|брит. гал|брит. гал", "UK gal"),
        new(42 * Gallon, Volume, "bbl|барель|баррель"),

        new(1, Time, "s|с|с", "sec, secs, second, seconds, seg, sek, segundos, сек, секунд, секунди, секунды, секундах"),
        new(1e-3, Time, "ms|мс|мс"),
        new(60, Time, "min|хв|мин", "mins, minute, minutes, хвилин, хвилини, минут, минуты"),
        new(3600, Time, "h|год|ч", "hr, hour, hours, час"),
        new(86_400, Time, "day|доба|сут", "добу"),

        new(1, Mass, "kg|кг|кг", "kgs, kilograms"),
        new(1e-3, Mass, "g|г|г", "гр, gm, gms, gram, grams"),
        new(1e3, Mass, "t|т|т", "tonne"),
        new(Pound, Mass, "lb|фунт|фунт", "lbs, lbm"),
        new(Pound * StandardGravity / Foot, Mass, "slug|слаг|слаг"),

        new(1, Temperature, "K|К|К", "kelvin, °K"),
        new(1, Temperature, "°C|°C|°C", "degC, C, oC, 0C, ^0C, celsius, degrees C, degrees Celsius, град. С, град", IcePoint),
        new(5.0 / 9, Temperature, "°F|°F|°F", "degF, F, oF, fahrenheit", 459.67 * 5 / 9),

        new(1, Force, "N|Н|Н"),
        new(1e-3, Force, "mN|мН|мН"),
        new(1e3, Force, "kN|кН|кН"),
        new(StandardGravity, Force, "kgf|кгс|кгс"),
        new(StandardGravity / 1000, Force, "gf|гс|гс"),
        new(Pound * StandardGravity, Force, "lbf|фунт-сила|фунт-сила"),

        new(1, Pressure, "Pa|Па|Па"),
        new(100, Pressure, "hPa|гПа|гПа"),
        new(1e3, Pressure, "kPa|кПа|кПа"),
        new(1e6, Pressure, "MPa|МПа|МПа"),
        new(1e9, Pressure, "GPa|ГПа|ГПа"),
        new(1e-3, Pressure, "mPa|мПа|мПа"),
        new(1e5, Pressure, "bar|бар|бар", "barg"),
        new(100, Pressure, "mbar|мбар|мбар"),
        new(StandardAtmosphere, Pressure, "atm|атм|атм"),
        new(StandardGravity * 1e4, Pressure, "at|ат|ат", "ати, кГ/см2, kg/cm2"),
        new(Pound * StandardGravity / (Inch * Inch), Pressure, "psi|psi|psi", "psig, psid"),
        new(StandardAtmosphere / 760, Pressure, "Torr|Торр|Торр"),
        new(MetreOfMercury / 1000, Pressure, "mmHg|мм рт. ст.|мм рт. ст.", "mm of Hg, мм Hg"),
        new(MetreOfMercury / 100, Pressure, "cmHg|см рт. ст.|см рт. ст.", "cm of Hg, см Hg"),
        new(MetreOfMercury, Pressure, "mHg|м рт. ст.|м рт. ст.", "m of Hg, м Hg"),
        new(MetreOfMercury * Inch, Pressure, "inHg|дюйм рт. ст.|дюйм рт. ст."),
        new(MetreOfWater, Pressure, "mH₂O|м вод. ст.|м вод. ст.", "m of water, m water, mWC, mca, mCE, mWS, м в. ст., м H2O"),
        new(MetreOfWater / 100, Pressure, "cmH₂O|см вод. ст.|см вод. ст.", "cm of water, cm water, cmWC, cmca, см H2O"),
        new(MetreOfWater / 1000, Pressure, "mmH₂O|мм вод. ст.|мм вод. ст.",
            "mm of water, mm water, mmWC, mmWG, mmca, mmCE, mmWS, мм H2O, мм в. ст., кГ/м2"),
        new(MetreOfWater * Inch, Pressure, "inH₂O|дюйм вод. ст.|дюйм вод. ст.", "in of water, inches of water, inWC, inWG"),
        new(MetreOfWater * Foot, Pressure, "ftH₂O|фут вод. ст.|фут вод. ст.", "ft of water"),

        new(1e-4, Length.Pow(2) / Time, "St|Ст|Ст"),
        new(1e-6, Length.Pow(2) / Time, "cSt|сСт|сСт"),
        new(1, Pressure * Time, "Pa·s|Па·с|Па·с"),
        new(1e-3, Pressure * Time, "mPa·s|мПа·с|мПа·с"),
        new(1e-6, Pressure * Time, "µPa·s|мкПа·с|мкПа·с", "uPa·s"),
        new(0.1, Pressure * Time, "P|П|П", "poise, Пз"),
        new(1e-3, Pressure * Time, "cP|сП|сП", "сПз"),

        new(1e-3, Flow, "L/s|л/с|л/с", "lps"),
        new(1e-3 / 60, Flow, "L/min|л/хв|л/мин", "lpm"),
        new(1e-3 / 3600, Flow, "L/h|л/год|л/ч", "lph"),
        new(Gallon / 60, Flow, "gpm|гал/хв|гал/мин"),
        new(Foot * Foot * Foot, Flow, "cfs|фут³/с|фут³/с"),
        new(Foot * Foot * Foot / 60, Flow, "cfm|фут³/хв|фут³/мин"),

        new(1, Energy, "J|Дж|Дж", ""),
        new(1, Energy, "N·m|Н·м|Н·м", "Nm"),
        new(1e3, Energy, "kJ|кДж|кДж"),
        new(1, Power, "W|Вт|Вт"),
        new(1e3, Power, "kW|кВт|кВт"),
        new(550 * Foot * Pound * StandardGravity, Power, "hp|hp|hp"),
        new(75 * StandardGravity, Power, "PS|к. с.|л. с."),
        new(1, Current, "A|А|А", "amp, amps"),
        new(1e-3, Current, "mA|мА|мА"),
        new(1, Power / Current, "V|В|В", "volt, volts"),

        new(1, Dimension.None, "rad|рад|рад"),
        new(Math.PI / 180, Dimension.None, "°|°|°", "deg, degrees, degree, град, градусів, градусов"),
        new(2 * Math.PI, Dimension.None, "rev|об|об"),
        new(2 * Math.PI / 60, Time.Pow(-1), "rpm|об/хв|об/мин", "r/min, U/min, obr/min, tr/min"),
        new(0.01, Dimension.None, "%|%|%"),
        new(1, new Dimension(Division: 1), "div|под.|дел.",
            "divs, division, divisions, поділ, поділка, поділки, поділок, поділках, деление, деления, делений, делениях"),
    ];
}
