using System.Globalization;
using Gradeline.Core.Drawings;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;

namespace Gradeline.Jobs.Systems;

/// <summary>A network from above, with its links coloured by their pressure or their flow.</summary>
internal sealed class NetworkMap
{
    private const double Width = 800, MapWidth = 570, MostHeight = 560, LeastHeight = 270, Margin = 24, LegendAt = 630, Line = 24;

    /// <summary>Past this many, lines that nearly coincide are drawn once, so that Word can open the page.</summary>
    private const int MostLines = 5000;

    private static readonly Colour Ink = new(0x222222), Dry = new(0xBBBBBB), White = new(0xFFFFFF);

    /// <summary>From low to high, and still apart for the colour-blind.</summary>
    private static readonly Colour[] Pressures = [new(0xD73027), new(0xF99D3E), new(0x5AB4AC), new(0x3F7FC1), new(0x252A7E)];

    private static readonly Colour[] Flows = [new(0xB4CFE3), new(0x7FB0D6), new(0x3F88C0), new(0x1A5499), new(0x3B0F70)];

    private readonly SolvedSystem _solved;
    private readonly Readings _moment;
    private readonly List<int> _placed;
    private readonly MapPoint _middle;
    private readonly double _scale, _height;

    private NetworkMap(SolvedSystem solved, Readings moment, List<int> placed)
    {
        (_solved, _moment, _placed) = (solved, moment, placed);
        IEnumerable<MapPoint> points = placed.SelectMany(Course);
        (Interval east, Interval north) =
            (Interval.Around(points.Select(point => point.X)), Interval.Around(points.Select(point => point.Y)));
        _scale = 1 / Math.Max(1e-12, Math.Max(2 * east.HalfWidth / MapWidth, 2 * north.HalfWidth / MostHeight));
        (_middle, _height) = (new(east.Middle, north.Middle), Math.Max(LeastHeight, (2 * north.HalfWidth * _scale) + (2 * Margin)));
    }

    /// <summary>None if the nodes have no positions.</summary>
    public static IReadOnlyList<Drawing> Of(SolvedSystem solved, Readings moment)
    {
        Network network = solved.Network;
        List<int> placed = solved.LinksOf<Link>().FindAll(link =>
            network.Nodes[network.Links[link].From].Position is not null && network.Nodes[network.Links[link].To].Position is not null);
        if (placed.Count == 0)
        {
            return [];
        }

        double Pressure(int link) =>
            ((int[])[network.Links[link].From, network.Links[link].To]).Where(end => network.Nodes[end] is Junction)
                .Select(moment.Pressure).DefaultIfEmpty().Average();
        NetworkMap map = new(solved, moment, placed);
        return
        [
            map.Draw("system.map-pressure", solved.PressureUnit, Pressures, Pressure, band => 1.6),
            map.Draw("system.map-flow", solved.FlowUnit, Flows, link =>
                double.IsNaN(moment.HeadLoss(link)) ? double.NaN : Math.Abs(moment.Flow(link)), band => 0.9 + (0.55 * band)),
        ];
    }

    /// <summary>Round numbers near the values that part the links into equal shares.</summary>
    private static double[] Borders(double[] values, int bands)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        static double Round(double value) => double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return sorted.Length == 0 ? [] : [.. Enumerable.Range(1, bands - 1)
            .Select(i => Round(sorted[sorted.Length * i / bands])).Where(border => Math.Abs(border) > 1e-6).Distinct()];
    }

    private static Outline Square(Point at, Colour fill) =>
        new([new(at.X - 4, at.Y - 4), new(at.X + 4, at.Y - 4), new(at.X + 4, at.Y + 4), new(at.X - 4, at.Y + 4)], new Pen(Ink, 1.2), fill);

    private Drawing Draw(string caption, Unit unit, Colour[] colours, Func<int, double> value, Func<int, double> width)
    {
        double[] values = [.. _placed.Select(link => unit.FromSi(value(link)))], borders = Borders(values, colours.Length);
        Pen PenOf(int band) => band < 0
            ? new(Dry, 1, Dash.Dashed)
            : new(colours[borders.Length == 0 ? 2 : band * (colours.Length - 1) / borders.Length], width(band));
        int[] bands = Array.ConvertAll(values, each => double.IsFinite(each) ? borders.Count(border => each >= border) : -1);
        Message Label(int band) => band < 0 ? new("system.cut-off")
            : borders.Length == 0 ? new("report.quote", "0")
            : band == 0 ? new("system.below", borders[0])
            : band == borders.Length ? new("system.above", borders[^1])
            : new("system.between", borders[band - 1], borders[band]);
        List<Shape> shapes = [.. Lines(bands).Select(line => new Outline(line.Points, PenOf(line.Band))), .. Marks()];
        shapes.Add(new Lettering(
            new(LegendAt, Margin), new Message(colours == Flows ? "system.flow-in" : "system.pressure-in", unit), Anchor.Start, 15, Ink));
        double y = Margin;
        void Explain(Func<Point, Shape> sample, Message label) =>
            shapes.AddRange(sample(new(LegendAt + 12, y += Line)), new Lettering(new(LegendAt + 34, y), label, Anchor.Start, 14, Ink));
        foreach (int band in Enumerable.Range(0, borders.Length + 1).Union(bands).OrderDescending())
        {
            Explain(at => new Outline(
                [at with { X = at.X - 12 }, at with { X = at.X + 12 }],
                PenOf(band) with { Width = width(Math.Max(0, band)) + 1.5 }), Label(band));
        }

        Explain(at => Square(at, Ink), new Message("system.reservoir-mark"));
        Explain(at => Square(at, White), new Message("system.tank-mark"));
        Explain(at => new Circle(at, 4, new Pen(Ink, 1.2), White), new Message("system.pump-mark"));
        Message title = _solved.Moments.Count > 1 || _moment.Time > 0
            ? new("system.at", new Message(caption), Clock.Text(_moment.Time))
            : new(caption);
        return new Drawing(title, Width, _height, shapes);
    }

    private IEnumerable<(int Band, Point[] Points)> Lines(int[] bands)
    {
        for (double grain = 0.1; ; grain *= 1.6)
        {
            Point Snapped(Point at) => new(Math.Round(at.X / grain) * grain, Math.Round(at.Y / grain) * grain);
            List<(int Band, Point[] Points)> lines =
            [
                .. _placed.Select((link, i) => (Band: bands[i], Points: Course(link).Select(OnPage).Select(Snapped).Distinct().ToArray()))
                    .Where(line => line.Points.Length > 1)
                    .DistinctBy(line => (line.Points[0], line.Points[^1], line.Points.Length)).Take(MostLines + 1),
            ];
            if (lines.Count <= MostLines)
            {
                return lines.OrderBy(line => line.Band);
            }
        }
    }

    private IEnumerable<Shape> Marks() =>
    [
        .. _placed.Where(link => _solved.Network.Links[link] is Pump)
            .Select(link => new Circle(Middle(link), 4, new Pen(Ink, 1.2), White)),
        .. _solved.Network.Nodes.Where(node => node is { Position: not null } and (Tank or Reservoir { IsOutlet: false }))
            .Select(node => Square(OnPage(node.Position!.Value), node is Tank ? White : Ink)),
        .. _solved.IsSmall ? NodeNames() : [],
    ];

    /// <summary>Each above its node, or else below it. One that has room in neither place is left out.</summary>
    private List<Lettering> NodeNames()
    {
        const double Size = 13, Rise = 13;
        List<Lettering> names = [];
        List<(Point At, double HalfWidth)> taken = [];
        foreach (Node node in _solved.Network.Nodes.Where(node => node is { Position: not null, Id.Length: <= 24 }))
        {
            (Point centre, double halfWidth) = (OnPage(node.Position!.Value), 0.3 * Size * node.Id.Length);
            double x = Math.Clamp(centre.X + halfWidth + 5, halfWidth, LegendAt - halfWidth - 4);
            bool IsFree(Point at) =>
                !taken.Exists(other => Math.Abs(other.At.Y - at.Y) < Size && Math.Abs(other.At.X - at.X) < other.HalfWidth + halfWidth);
            foreach (Point at in ((Point[])[new(x, centre.Y - Rise), new(x, centre.Y + Rise)]).Where(IsFree).Take(1))
            {
                taken.Add((at, halfWidth));
                names.Add(new Lettering(at, new Message("report.quote", node.Id), Anchor.Middle, Size, Ink));
            }
        }

        return names;
    }

    private Point Middle(int link)
    {
        MapPoint[] course = [.. Course(link)];
        (MapPoint one, MapPoint other) = (course[(course.Length - 1) / 2], course[course.Length / 2]);
        return OnPage(new MapPoint((one.X + other.X) / 2, (one.Y + other.Y) / 2));
    }

    private IEnumerable<MapPoint> Course(int index)
    {
        (Link link, IReadOnlyList<Node> nodes) = (_solved.Network.Links[index], _solved.Network.Nodes);
        return [nodes[link.From].Position!.Value, .. link.Vertices, nodes[link.To].Position!.Value];
    }

    private Point OnPage(MapPoint point) =>
        new(Margin + (MapWidth / 2) + ((point.X - _middle.X) * _scale), (_height / 2) - ((point.Y - _middle.Y) * _scale));
}
