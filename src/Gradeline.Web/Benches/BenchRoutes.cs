using System.Globalization;
using System.Text.Json.Nodes;
using Gradeline.Jobs.Simulating;
using Gradeline.Labs.Virtual;
using Gradeline.Web.Labs;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Benches;

/// <summary>The page sends the whole state of a bench each time, so the server keeps none.</summary>
internal static class BenchRoutes
{
    public static async Task Page(Exchange exchange)
    {
        LiveBench bench = await exchange.Run(_ => Open(exchange));
        JsonArray sheet = await exchange.Run(_ => GridSheet.Write(bench.Records(withRun: false), exchange.Words));
        await exchange.Show<LabPage, LabForm>(new(bench.Stand.Experiment, exchange.Rig, sheet) { Stand = bench.Stand });
    }

    public static async Task Watch(Exchange exchange) =>
        await exchange.Show<BenchParts, BenchSight>(await exchange.Run(_ => Open(exchange).Watch()));

    /// <summary>The sheet with this one run, or with all the stations of this one flow.</summary>
    public static async Task Record(Exchange exchange) => await exchange.SendJson(await exchange.Run(_ =>
    {
        LiveBench bench = Open(exchange);
        return new JsonObject { ["sheet"] = GridSheet.Write(bench.Records(withRun: true), exchange.Words), ["replaces"] = bench.IsOneFlow };
    }));

    private static LiveBench Open(Exchange exchange)
    {
        Stand stand = new(LabRoutes.ExperimentOf(exchange), exchange.Rig, []);
        double? Number(string name) =>
            double.TryParse(exchange[name], CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
        BenchState state = new()
        {
            Seed = exchange["seed"],
            Faults = exchange["fault"] is { } fault ? [fault] : [],
            Settings =
            [
                .. stand.Controls.Select(
                    control => Number("set-" + control.Symbol.Name) is { } value ? control.Unit.ToSi(value) : control.Usual[0]),
            ],
            Station = (int)(Number("station") ?? 0),
            Turn = exchange["turn"],
            Timed = Number("timed") is > 0.5 and < 1e4 and var seconds ? seconds : null,
            Readings = (int)(Number("readings") ?? 0),
        };
        return new LiveBench(stand, state, exchange.Words);
    }
}
