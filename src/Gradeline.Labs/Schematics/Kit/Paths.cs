namespace Gradeline.Labs.Schematics.Kit;

/// <summary>Curves and figures as the corners of short straight lines, which is all that a drawing has.</summary>
internal static class Paths
{
    /// <summary>The curve as its parameter goes from 0 to 1.</summary>
    public static Spot[] Curve(Func<double, Spot> at, int steps = 24) =>
        [.. Enumerable.Range(0, steps + 1).Select(step => at((double)step / steps))];

    public static Spot[] Arc(Spot centre, double radius, double fromDegrees, double toDegrees) =>
        Curve(t => centre + Spot.Polar(radius, double.Lerp(fromDegrees, toDegrees, t)), 4 + (int)(Math.Abs(toDegrees - fromDegrees) / 10));

    /// <summary>An S-shaped curve that is level at both ends.</summary>
    public static Spot[] Ease(Spot from, Spot to) =>
        Curve(t => (double.Lerp(from.X, to.X, t), double.Lerp(from.Y, to.Y, t * t * (3 - (2 * t)))), 12);

    /// <summary>Open at the top, so that it serves as a vessel's wall as well as an area.</summary>
    public static Spot[] Box(double left, double top, double right, double bottom) =>
        [(left, top), (left, bottom), (right, bottom), (right, top)];

    /// <summary>The route with each corner cut by a curve that starts so far before it.</summary>
    public static Spot[] Rounded(double reach, params Spot[] route) =>
    [
        route[0],
        .. route[1..^1].SelectMany((corner, i) =>
        {
            Spot back = (route[i] - corner).Direction * reach, on = (route[i + 2] - corner).Direction * reach;
            return Curve(t => corner + (back * ((1 - t) * (1 - t))) + (on * (t * t)), 8);
        }),
        route[^1],
    ];

    /// <summary>A line that keeps its distance to the right of the route, with mitred corners.</summary>
    public static Spot[] Beside(Spot[] route, double distance) =>
    [
        .. route.Select((spot, i) =>
        {
            Spot before = (i > 0 ? spot - route[i - 1] : route[1] - spot).Direction;
            Spot after = i < route.Length - 1 ? (route[i + 1] - spot).Direction : before;
            Spot sum = before + after;
            return spot + (sum.Turned * (2 * distance / (sum.Length * sum.Length)));
        }),
    ];

    /// <summary>The image in the line y = 0.</summary>
    public static Spot[] Flipped(this IEnumerable<Spot> path) => [.. path.Select(spot => spot with { Y = -spot.Y })];

    /// <summary>The image in the line x = 0.</summary>
    public static Spot[] Mirrored(this IEnumerable<Spot> path) => [.. path.Select(spot => spot with { X = -spot.X })];

    /// <summary>The area between two lines that run the same way.</summary>
    public static Spot[] Between(IEnumerable<Spot> one, IEnumerable<Spot> other) => [.. one, .. other.Reverse()];
}
