using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column of divisions takes the unit of the value that the sheet gives one division of its instrument.</summary>
internal sealed class DivisionMeanings(MeaningFinder finder, Context context, Workbook workbook)
{
    /// <summary>A stated division bears out even a meaning that the words hardly support.</summary>
    private const double LeastScore = 4, ForStatedDivision = 3;

    private static readonly string[] Instruments =
        ["manometer", "vacuum", "meter", "piezometer", "tank", "suction", "delivery", "first", "second"];

    /// <summary>Instruments that count against a division unless both labels name them, or neither does.</summary>
    private static readonly string[] DistinctInstruments = ["vacuum", "meter"];

    public IEnumerable<Meaning> Find(Label label)
    {
        bool isInDivisions = label.HasUnit ? Kind.ScaleReading.Read(label.Unit) is not null : label.Says("division");
        List<Statement> fitting = context.Divisions.FindAll(division => isInDivisions || (!label.HasUnit && Likeness(label, division) > 0));

        // A vacuum gauge has a scale of its own.
        fitting.RemoveAll(division => label.Says("vacuum") && division.Label.Says("manometer") && !division.Label.Mentions("vacuum"));
        if (fitting.Count == 0)
        {
            return [];
        }

        int best = fitting.Max(division => Likeness(label, division));
        return fitting.Where(division => Likeness(label, division) == best).SelectMany(division => InDivisionsOf(label, division));
    }

    /// <summary>How well a label and the statement of a division agree on the instrument.</summary>
    private static int Likeness(Label label, Statement division)
    {
        int shared = Instruments.Count(each => label.Says(each) && division.Label.Mentions(each));
        int differing = DistinctInstruments.Count(each => label.Says(each) != division.Label.Mentions(each));
        return shared - differing;
    }

    /// <summary>The "kPa" of "kPa/div".</summary>
    private static string UnitOf(Statement division)
    {
        string unit = division.Label.Unit;
        bool isPerDivision = UnitParser.Readings(unit).First().Dimension.Division < 0;
        return isPerDivision ? unit[..unit.LastIndexOf('/')] : unit;
    }

    private IEnumerable<Meaning> InDivisionsOf(Label label, Statement division)
    {
        string unit = UnitOf(division);
        if (division.Value.Read(workbook.StyleOf(division.Grid)) is not { IsAmbiguous: false, Number.Value: > 0 and var size })
        {
            yield break;
        }

        List<Word> words = [.. label.Words.Where(word => !word.Says("division"))];
        Label inUnit = label with { Unit = unit, Mark = UnitMark.Sure, HasBorrowedUnit = false, Words = words };
        foreach (Meaning meaning in finder.Find(inUnit).Where(meaning => meaning.Heading.Symbol is not null))
        {
            Amount value = new(size * meaning.Heading.Unit!.Factor, meaning.Heading.Unit);
            Heading heading = meaning.Heading with { Scale = meaning.Heading.Scale * size, Division = value };
            Finding remark = Finding.Note(new Message("read.division", label.Text, value, division.Place with { File = null }));
            yield return new Meaning(heading, Math.Max(meaning.Score, LeastScore) + ForStatedDivision, Evidence.Words) { Remark = remark };
        }
    }
}
