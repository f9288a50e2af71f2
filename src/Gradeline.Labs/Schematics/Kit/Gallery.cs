namespace Gradeline.Labs.Schematics.Kit;

/// <summary>A detail with its name. It is drawn about its origin, within 85 to each side and 50 above and below.</summary>
internal sealed record Detail(Message Name, Action<Sketch> Draw);

/// <summary>Rows of details under a bench: its fittings, its nozzles, its targets.</summary>
internal static class Gallery
{
    private const double RowHeight = 136;

    public static void Details(this Sketch sketch, IReadOnlyList<Detail> details)
    {
        // Five or six look better as two rows of three, and their names have more room.
        int across = details.Count is 5 or 6 ? 3 : Math.Clamp(details.Count, 3, 4);
        double y = sketch.Bottom + 70, pitch = Sketch.Width / across;
        foreach (Detail[] row in details.Chunk(across))
        {
            for (int i = 0; i < row.Length; i++)
            {
                Sketch cell = sketch.At((Sketch.Width / 2) + (pitch * (i - ((row.Length - 1) / 2.0))), y);
                row[i].Draw(cell);
                cell.Name((0, 64), row[i].Name);
            }

            y += RowHeight;
        }
    }
}
