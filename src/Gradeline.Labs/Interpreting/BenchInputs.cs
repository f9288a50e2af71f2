using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Interpreting;

/// <summary>Tells the quantities by which any bench measures its flow or its head.</summary>
internal static class BenchInputs
{
    public static bool IsOfFlow(Symbol? symbol) => Bench.FlowInputs.Any(input => input.Symbol == symbol);

    public static bool IsOfHead(Symbol symbol) => Bench.HeadInputs.Any(input => input.Symbol == symbol);
}
