using Gradeline.Networks.Solving;

namespace Gradeline.Networks.Surge;

/// <summary>A place on the route, with what it has borne.</summary>
internal readonly record struct Post(double Distance, double Elevation, double Steady, double Highest, double Lowest, double? Rating);

/// <summary>Some hundreds of places along the route, and the heads there at some hundreds of times.</summary>
internal sealed class Profile
{
    public const int MostFrames = 240;

    private const int UsualPosts = 160;

    private readonly Grid _grid;
    private readonly List<(Post Post, Joint? Joint, int Point)> _places = [];

    public Profile(Network network, Layout layout, IReadOnlyList<Hop> route)
    {
        _grid = layout.Grid;
        double total = route.Sum(hop => (network.Links[hop.Link] as Pipe)?.Length ?? 0), distance = 0;
        foreach (Hop hop in route)
        {
            if (layout.Pipes.TryGetValue(hop.Link, out (Joint From, Joint To, Line? Line) laid))
            {
                (var pipe, (double first, double last)) = ((Pipe)network.Links[hop.Link], layout.Elevations(hop.Link));
                int reaches = laid.Line?.Reaches ?? 1, parts = Math.Clamp((int)Math.Ceiling(UsualPosts * pipe.Length / total), 1, reaches);
                for (int i = 0; i <= parts; i++)
                {
                    int passed = (int)((long)reaches * i / parts), point = hop.Sign > 0 ? passed : reaches - passed;
                    double along = (double)point / reaches, head = double.Lerp(laid.From.Head, laid.To.Head, along);
                    Post post =
                        new(distance + (pipe.Length * passed / reaches), double.Lerp(first, last, along), head, head, head, pipe.Rating);
                    _places.Add((post, point == 0 ? laid.From : point == reaches ? laid.To : null, point + (laid.Line?.First ?? 0)));
                }

                distance += pipe.Length;
            }
        }
    }

    public List<(double Time, double[] Heads)> Frames { get; } = [];

    public IEnumerable<Post> Posts => _places.Select(place => place.Post with
    {
        Highest = place.Joint?.Highest.Head ?? _grid.Highest[place.Point] / 2,
        Lowest = place.Joint?.Lowest.Head ?? _grid.Lowest[place.Point] / 2,
    });

    public void Shoot(double time)
    {
        double[] heads = new double[_places.Count];
        for (int i = 0; i < heads.Length; i++)
        {
            heads[i] = _places[i].Joint?.Head ?? (_grid.Forward[_places[i].Point] + _grid.Backward[_places[i].Point]) / 2;
        }

        Frames.Add((time, heads));
    }
}
