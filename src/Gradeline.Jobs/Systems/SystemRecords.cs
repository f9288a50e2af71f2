using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Jobs.Systems.SolvedSystem;

namespace Gradeline.Jobs.Systems;

/// <summary>The full results: a row for each element at each time.</summary>
internal sealed class SystemRecords(SolvedSystem solved, Phrasebook words)
{
    /// <summary>What a worksheet has under its headings.</summary>
    private const int MostRows = 1_048_575;

    private readonly Network _network = solved.Network;

    private readonly Column[] _ofNodes =
    [
        new(H, Metres, (moment, node) => moment.Head(node)),
        new(p, solved.PressureUnit, (moment, node) => moment.Pressure(node)),
        new(SystemSymbols.Q_leaving, solved.FlowUnit, (moment, node) => moment.Outflow(node)),
    ];

    private readonly Column[] _ofLinks =
    [
        new(Q, solved.FlowUnit, (moment, link) => moment.Flow(link)),
        new(v, v.Kind.Si, (moment, link) => moment.Velocity(link)),
        new(dh, Metres, (moment, link) => moment.HeadLoss(link)),
    ];

    /// <summary>For CSV: one table, in which a node's columns are empty for a link, and a link's for a node.</summary>
    public IEnumerable<IReadOnlyList<TabCell>> Together()
    {
        static TabCell[] OfNode(TabCell[] row) => [row[0], row[1], default, .. row[2..], default, default, default];
        static TabCell[] OfLink(TabCell[] row) => [row[0], default, row[1], default, default, default, .. row[2..]];
        return solved.Moments.SelectMany(moment => NodeRows(moment).Select(OfNode).Concat(LinkRows(moment).Select(OfLink)))
            .Prepend(Headings(["system.node", "system.link"], [.. _ofNodes, .. _ofLinks]));
    }

    /// <exception cref="InputException">They would not fit.</exception>
    public IEnumerable<Tab> Tabs() => (long)Math.Max(_network.Nodes.Count, _network.Links.Count) * solved.Moments.Count <= MostRows
        ?
        [
            Tab("system.nodes", Headings(["system.node"], _ofNodes), NodeRows),
            Tab("system.links", Headings(["system.link"], _ofLinks), LinkRows)
        ]
        : throw new InputException(new Message("system.too-many-rows", MostRows));

    private static IEnumerable<TabCell[]> Rows(Readings moment, IEnumerable<string> ids, Column[] columns)
    {
        static TabCell Cell(double value, Unit unit) => double.IsFinite(value) ? TabCell.Of(unit.FromSi(value)) : default;
        TabCell hours = TabCell.Of((double)moment.Time / Schedule.Hour);
        return ids.Select(TabCell[] (id, i) =>
            [hours, TabCell.Of(id), .. columns.Select(column => Cell(column.Value(moment, i), column.Unit))]);
    }

    private Tab Tab(string name, TabCell[] headings, Func<Readings, IEnumerable<TabCell[]>> rows) =>
        new(words[name].ToString(), solved.Moments.SelectMany(rows).Prepend(headings)) { Widths = [10, 20, 20, 20, 20], Frozen = (1, 2) };

    private IEnumerable<TabCell[]> NodeRows(Readings moment) => Rows(moment, _network.Nodes.Select(node => node.Id), _ofNodes);

    private IEnumerable<TabCell[]> LinkRows(Readings moment) => Rows(moment, _network.Links.Select(link => link.Id), _ofLinks);

    private TabCell[] Headings(string[] ids, Column[] columns) =>
    [
        .. ids.Select(key => words[key]).Prepend(words["system.time"] + $" [{words.Spell(Unit.Of("h"))}]")
            .Concat(columns.Select(column => words.Name(column.Symbol).Capitalised() + $" [{words.Spell(column.Unit)}]"))
            .Select(text => TabCell.Of(text, CellRole.Heading)),
    ];

    private sealed record Column(Symbol Symbol, Unit Unit, Func<Readings, int, double> Value);
}
