namespace Gradeline.Networks.Solving;

/// <summary>A tank for the length of one step. It takes in so much flow for each metre that its head rises above the first.</summary>
internal readonly record struct Store(int Vertex, double Conductance, double Head);

/// <summary>
/// Keeps a step so short that the tanks' flows hardly change in it. Their flows at its end come from the backward Euler method, which
/// never overshoots a level at which they would stop.
/// </summary>
internal sealed class Forecast(HydraulicState state, Newton newton, IEnumerable<TankLevel> all)
{
    /// <summary>How much a tank's flow may change in a step, as a share. The mean of its two ends is then good to about 1e-4.</summary>
    private const double MostChange = 0.02;

    /// <summary>An error of level that never matters, as a share of the tank's height.</summary>
    private const double Negligible = 1e-7;

    /// <summary>Returns a step no longer than this one, and gives each tank its mean flow for that.</summary>
    public long Settle(long step)
    {
        TankLevel[] tanks = [.. all.Where(tank => tank.Area > 0 && !(tank.IsFull && tank.Inflow > 0))];
        while (tanks.Length > 0 && newton.Foresee([.. tanks.Select(tank => StoreOf(tank, step))]) is { } last)
        {
            double excess = tanks.Zip(last, (tank, flow) => Excess(tank, flow, step)).Max();
            if (excess > 1 && step > 1)
            {
                step = Math.Max(1, (long)(0.9 * step / Math.Min(excess, 10)));
                continue;
            }

            // A flow that dies within the step would overshoot at its mean.
            bool isDying = tanks.Zip(last).Any(each => Math.Abs(each.Second) < Math.Abs(each.First.Inflow) / 2);
            foreach ((TankLevel tank, double flow) in tanks.Zip(last))
            {
                tank.Inflow = isDying ? flow : (tank.Inflow + flow) / 2;
            }

            break;
        }

        return step;
    }

    private static double Excess(TankLevel tank, double last, long step) => Math.Abs(last - tank.Inflow)
        / Math.Max(MostChange * Math.Abs(tank.Inflow), Negligible * tank.Tank.Highest * tank.Area / step);

    private Store StoreOf(TankLevel tank, long step) => new(tank.Vertex, tank.Area / step, state.Heads[tank.Vertex]);
}
