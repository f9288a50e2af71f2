namespace Gradeline.Labs.Schematics.Kit;

/// <summary>A place or a step in a part's own coordinates, written as a pair. As in a drawing, y runs down.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public Spot Direction => this * (1 / Length);

    /// <summary>The same step, turned a right angle clockwise.</summary>
    public Spot Turned => new(-Y, X);

    public static implicit operator Spot((double X, double Y) pair) => new(pair.X, pair.Y);

    public static Spot operator +(Spot a, Spot b) => new(a.X + b.X, a.Y + b.Y);

    public static Spot operator -(Spot a, Spot b) => new(a.X - b.X, a.Y - b.Y);

    public static Spot operator *(Spot step, double times) => new(step.X * times, step.Y * times);

    /// <summary>A step at an angle, anticlockwise from the right.</summary>
    public static Spot Polar(double length, double degrees) =>
        new(length * double.CosPi(degrees / 180), -length * double.SinPi(degrees / 180));
}
