using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>Gives each fitting its own bores, where a sheet states the bench's two or three bores once for all of them.</summary>
internal sealed class SharedBores(LocalLosses experiment, Arranger arranger)
{
    /// <summary>The sheet with a column for each of the two bores, or unchanged if its bores hold as they are written.</summary>
    public Arranger Assign()
    {
        Field? usual = Constant(d);
        Field? first = IsStated(d1) ? Constant(d1) : usual;
        Field? second = IsStated(d2) ? Constant(d2) : usual;
        bool variesByRun = IsStated(d) && usual is null;
        if (first is null || second is null || first == second || variesByRun || IsStated(LocalLosses.d_wide))
        {
            return arranger;
        }

        string?[] fittings = Fittings();
        Bores written = new(first, second);
        bool hasSeveralFittings = fittings.OfType<string>().Distinct().Count() > 1;
        bool hasThirdBore = usual is not null && IsStated(d1) && IsStated(d2) && usual.Origin <= first.Origin;
        Bores[] assigned = Array.ConvertAll(fittings, fitting => BoresOf(fitting, written, usual));
        bool applies = hasSeveralFittings || (hasThirdBore && Array.TrueForAll(fittings, FittingLaws.HasOneBore));
        if (!applies || Array.TrueForAll(assigned, written.HasSameSizes))
        {
            return arranger;
        }

        var note = Finding.Note(new Message("losses.shared-bores", new Amount(SizeOf(usual ?? written.Smaller), d.Kind)));
        Pick upstream = new(d1.Name, slot => assigned[slot.Row].Upstream) { Remark = note };
        Pick downstream = new(d2.Name, slot => assigned[slot.Row].Downstream);
        return arranger.Over(arranger.Into([.. arranger.Rows], [upstream, downstream]));
    }

    private static Bores BoresOf(string? fitting, Bores written, Field? usual)
    {
        if (FittingLaws.IsWidening(fitting))
        {
            return new Bores(written.Smaller, written.Larger);
        }

        if (FittingLaws.IsNarrowing(fitting))
        {
            return new Bores(written.Larger, written.Smaller);
        }

        Field only = usual ?? written.Smaller;
        return FittingLaws.HasOneBore(fitting) ? new Bores(only, only) : written;
    }

    private static double SizeOf(Field constant) => constant.Entries[0][0].Reading!.Value;

    private string?[] Fittings()
    {
        OptionValues options = new(experiment, arranger.Sheet);
        string? FittingOf(Slot row) => new Settings([.. options.Shared, .. options.Of(row.Row)]).Word(LocalLosses.Fitting);
        return [.. arranger.Rows.Select(FittingOf)];
    }

    private Field[] Stated(Symbol bore) =>
        Field.Winners(arranger.Sheet.Fields.Where(field => field.Heading.Name == bore.Name && field.Origin < Origin.Rig));

    private bool IsStated(Symbol bore) => Stated(bore).Length > 0;

    private Field? Constant(Symbol bore) =>
        Stated(bore) is [{ Origin: not Origin.Column, Entries: [[{ Reading: not null }]] } only] ? only : null;

    private sealed record Bores(Field Upstream, Field Downstream)
    {
        public Field Smaller => Widens ? Upstream : Downstream;

        public Field Larger => Widens ? Downstream : Upstream;

        private bool Widens => SizeOf(Upstream) <= SizeOf(Downstream);

        public bool HasSameSizes(Bores other) => Upstream.HasSameValues(other.Upstream) && Downstream.HasSameValues(other.Downstream);
    }
}
