using Gradeline.Core.Drawings;

namespace Gradeline.Labs.Schematics.Kit;

/// <summary>The colours and pens of every schematic. They differ in lightness, for black-and-white printers.</summary>
internal static class Palette
{
    public static readonly Colour Ink = new(0x1C2430);
    public static readonly Colour Muted = new(0x5A6573);
    public static readonly Colour Paper = new(0xFFFFFF);
    public static readonly Colour Metal = new(0xC9D0D9);
    public static readonly Colour Water = new(0xC9E2F6);
    public static readonly Colour Oil = new(0xF3D48C);
    public static readonly Colour Blue = new(0x12588F);
    public static readonly Colour Dye = new(0xC4560C);

    public static readonly Pen Solid = new(Ink, 1.4);
    public static readonly Pen Heavy = new(Ink, 3);
    public static readonly Pen Thin = new(Ink, 0.7);
    public static readonly Pen Faint = new(Muted, 0.7);
    public static readonly Pen Hidden = new(Muted, 0.9, Dash.Dashed);
    public static readonly Pen Axis = new(Muted, 0.7, Dash.Chain);
    public static readonly Pen Flow = new(Blue, 1.4);
    public static readonly Pen Streamline = new(Blue, 0.8);
    public static readonly Pen GradeLine = new(Blue, 1.1, Dash.Dashed);
    public static readonly Pen Trace = new(Dye, 1.6);
}
