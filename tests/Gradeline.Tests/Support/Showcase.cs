using Gradeline.Core.Drawings;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Support;

/// <summary>A report that holds every part of the model, whether or not an experiment uses it.</summary>
internal static class Showcase
{
    public const string Student = "=1+1 <b>Ірина</b> & \"Co\" \u0007\uFFFF_x000D_";

    private static readonly Pen Pen = new(new Colour(0x1C2430), 1.5);

    /// <summary>Eight sets of points with their fits, and two more entries for the legend.</summary>
    public static Plot Crowded { get; } = new(
        Quote("Crowded"),
        PlotAxis.Linear(v, [0, 4]),
        PlotAxis.Linear(h_loss, [-0.6, 2.4]),
        [
            .. Enumerable.Range(0, 8).SelectMany(IEnumerable<Series> (n) =>
            [
                new(SeriesRole.Fit, Quote("Fit"), [new(0, -0.5), new(4, -0.5 + (0.35 * n))]) { Variant = n, IsInLegend = false },
                new(SeriesRole.Measured, Quote($"Засувка, відкрита на {n} обертів"), Along(0.35 * n / 4)) { Variant = n },
            ]),
            new(SeriesRole.Found, Quote("Found"), [new(2.5, 1)]),
            new(SeriesRole.Flagged, Quote(string.Join(' ', Enumerable.Repeat("A long label", 12))), [new(1, 2)]) { Variant = 2 },
        ]);

    public static Plot Reversed { get; } = new(
        Quote("Reversed"),
        PlotAxis.Linear(temp, [263.15, 333.15]),
        new PlotAxis(L, new Interval(0, 1.2), IsLogarithmic: false) { IsReversed = true },
        [
            new(SeriesRole.Wall, Quote("Wall"), [new(263.15, 1.1), new(300, 1), new(333.15, 1.1)]),
            new(SeriesRole.Joined, Quote("Joined"), [new(263.15, 0), new(293.15, 0.5, 2, 0.05), new(333.15, 0.9)]),
            new(SeriesRole.Theory, Quote("Theory"), [new(263.15, 0.1), new(333.15, 0.8)]),
        ]);

    public static Drawing Drawing { get; } = new(
        Quote("Drawing"),
        600,
        160,
        [
            new Outline([new(20, 50), new(580, 50), new(580, 110), new(20, 110)], Pen, new Colour(0xD6E9F8)),
            new Outline([new(0, 80), new(600, 80)], Pen with { Width = 0.7, Dash = Dash.Chain }),
            new Circle(new Point(300, 30), 18, Pen),
            new Lettering(new Point(20, 135), new Message("legend.symbol", h_loss), Anchor.Start, 14, Pen.Colour),
            new Lettering(new Point(300, 30), Quote("M"), Anchor.Middle, 14, Pen.Colour),
            new Lettering(new Point(580, 135), Quote("End"), Anchor.End, 14, Pen.Colour),
        ]);

    public static Report In(Language language) => new(new Phrasebook(language), "Showcase")
    {
        Particulars = [new("Institution", "Polytechnic"), new("Student", Student), new("Group", "")],
        Sections = new(
        [
            new Section("Figures", [new Illustrations(new([Drawing])), new Figures(new([Crowded, Reversed]))]),
            new Section("Tables", [Table("Wide", 14, "12 345,678"), Table("Form", 6, ""), new NumberedList(["One", "Two"])]),
            new Section("Lists", [new NumberedList(["One again"])]),
        ]),
    };

    private static Message Quote(string text) => new("report.quote", text);

    private static PlotPoint[] Along(double slope) => [.. Enumerable.Range(1, 4).Select(x => new PlotPoint(x, (slope * x) - 0.5, 0, 0.05))];

    private static Table Table(string caption, int columns, string cell) => new(
        caption,
        [new("Run"), .. Enumerable.Repeat(new TableColumn("Q", Align.Decimal, "mL/s"), columns - 1)],
        [.. Enumerable.Range(1, 3).Select(TableCell[] (row) => [$"{row}", .. Enumerable.Repeat<TableCell>(cell, columns - 1)])]);
}
