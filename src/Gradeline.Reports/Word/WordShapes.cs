using Gradeline.Core.Drawings;
using Gradeline.Core.Numbers;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Reports.Office.DrawingMl;

namespace Gradeline.Reports.Word;

/// <summary>A <see cref="Drawing"/> as a group of Word's own shapes, whose lines and words can be edited.</summary>
/// <param name="words">The language.</param>
/// <param name="scale">Pixels on the page for each unit of the drawing. A group's own scaling would leave out lines and text.</param>
/// <param name="nextId">Gives ids that are unique in the document.</param>
internal sealed class WordShapes(Phrasebook words, double scale, Func<int> nextId)
{
    public const string GroupNamespace = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    public const string ShapeNamespace = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

    /// <summary>Times New Roman looks smaller than a sans-serif of its size, and is narrower.</summary>
    private const double PointsInPixel = 0.75 * 1.1;

    public string Graphic(Drawing drawing)
    {
        // Word fits a group to what it holds, so an unseen frame keeps the drawing's margins.
        string size = Size(scale * drawing.Width, scale * drawing.Height);
        return $"""
            <a:graphic><a:graphicData uri="{GroupNamespace}"><wpg:wgp>
            <wpg:cNvGrpSpPr/>
            <wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/><a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>
            {Shape(new Interval(0, drawing.Width), new Interval(0, drawing.Height), Preset("rect"), null, null)}
            {string.Join('\n', drawing.Shapes.Select(shape => Write(shape, drawing.Width)))}
            </wpg:wgp></a:graphicData></a:graphic>
            """;
    }

    private static string Preset(string name) => $"""<a:prstGeom prst="{name}"><a:avLst/></a:prstGeom>""";

    private static Interval Around(double middle, double reach) => new(middle - reach, middle + reach);

    private string Write(Shape shape, double width) => shape switch
    {
        Outline { Points.Count: < 2 } => "",
        Outline outline => Write(outline),
        Circle { Centre: var centre, Radius: var radius } circle =>
            Shape(Around(centre.X, radius), Around(centre.Y, radius), Preset("ellipse"), circle.Fill, circle.Pen),
        Lettering lettering => Write(lettering, width),
        _ => throw new ArgumentException($"Unknown shape {shape.GetType().Name}.", nameof(shape)),
    };

    private string Write(Outline outline)
    {
        // A path with no width or no height cannot be scaled to its box.
        const double Thinnest = 0.02;
        Interval x = Interval.Around(outline.Points.Select(point => point.X)), y = Interval.Around(outline.Points.Select(point => point.Y));
        (x, y) = (x with { High = Math.Max(x.High, x.Low + Thinnest) }, y with { High = Math.Max(y.High, y.Low + Thinnest) });
        IEnumerable<string> steps = outline.Points.Select((point, i) =>
        {
            string step = i == 0 ? "a:moveTo" : "a:lnTo";
            return $"""<{step}><a:pt x="{Emus(scale * (point.X - x.Low))}" y="{Emus(scale * (point.Y - y.Low))}"/></{step}>""";
        });
        string geometry = $"""
            <a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst>
            <a:path w="{Emus(scale * (x.High - x.Low))}" h="{Emus(scale * (y.High - y.Low))}">
            {string.Concat(steps)}{(outline.Fill is null ? "" : "<a:close/>")}</a:path></a:pathLst></a:custGeom>
            """;
        return Shape(x, y, geometry, outline.Fill, outline.Pen);
    }

    private string Write(Lettering lettering, double width)
    {
        RichText text = words.Say(lettering.Text);
        (double x, double length) = (lettering.At.X, lettering.Size * (TextWidth.Of(text) + 1));
        (Interval across, string alignment) = lettering.Anchor switch
        {
            Anchor.Start => (new Interval(x, x + length), "left"),
            Anchor.Middle => (Around(x, length / 2), "center"),
            _ => (new Interval(x - length, x), "right"),
        };
        string look = $"<w:color w:val=\"{lettering.Colour.Hex}\"/>{WordText.Size(scale * lettering.Size * PointsInPixel)}";
        string line = WordText.Para("Lettering", WordText.Runs(text, null, look), $"<w:jc w:val=\"{alignment}\"/><w:rPr>{look}</w:rPr>");
        across = new Interval(Math.Max(across.Low, 0), Math.Max(0, Math.Min(across.High, width)));
        return Shape(across, Around(lettering.At.Y, 0.85 * lettering.Size), Preset("rect"), null, null, line);
    }

    private string Shape(Interval x, Interval y, string geometry, Colour? fill, Pen? pen, string? text = null)
    {
        int id = nextId();
        string dashes = pen?.Dash switch { Dash.Dashed => "dash", Dash.Chain => "lgDashDot", _ => "solid" };
        return $"""
            <wps:wsp>
              <wps:cNvPr id="{id}" name="Shape {id}"/><wps:cNvSpPr{(text is null ? "" : " txBox=\"1\"")}/>
              <wps:spPr>
                <a:xfrm>
                  <a:off x="{Emus(scale * x.Low)}" y="{Emus(scale * y.Low)}"/>
                  <a:ext {Size(scale * Math.Abs(x.High - x.Low), scale * (y.High - y.Low))}/>
                </a:xfrm>
                {geometry}{Fill(fill)}{(pen is null ? NoLine : Line(pen.Colour, scale * pen.Width, dashes))}
              </wps:spPr>
              {(text is null ? "" : $"<wps:txbx><w:txbxContent>{text}</w:txbxContent></wps:txbx>")}
              <wps:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></wps:bodyPr>
            </wps:wsp>
            """;
    }
}
