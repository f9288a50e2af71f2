using System.Runtime.CompilerServices;

namespace Gradeline.Networks.Surge;

/// <summary>A node during a transient: one of the network's, or the end of a pipe that has a valve in it.</summary>
/// <param name="id">Its name, or that pipe's.</param>
/// <param name="elevation">Of the pipes that meet there.</param>
/// <param name="head">At the start.</param>
internal sealed class Joint(string id, double elevation, double head)
{
    public string Id => id;

    public double Elevation => elevation;

    public double Head { get; set; } = head;

    /// <summary>Whether its head is given.</summary>
    public bool IsFixed { get; init; }

    /// <summary>The head at which it boils.</summary>
    public double Boiling { get; init; } = double.NegativeInfinity;

    /// <summary>The pipes bring it Drive − Admittance·Head.</summary>
    public double Drive { get; set; }

    public double Admittance { get; set; }

    /// <summary>The part of its admittance that is the give of short pipes, and so pulls towards its last head.</summary>
    public double Give { get; set; }

    /// <summary>What leaves it whatever the pressure.</summary>
    public double Drawn { get; set; }

    /// <summary>What leaves it under a metre of pressure, as through an orifice.</summary>
    public double Leak { get; set; }

    /// <summary>Of its cavity, now.</summary>
    public double Volume { get; private set; }

    public CavityLog? Cavity { get; private set; }

    public (double Head, double Time) Highest { get; private set; } = (head, 0);

    public (double Head, double Time) Lowest { get; private set; } = (head, 0);

    /// <summary>Finds its head, where nothing but pipes meets it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Balance(double time, double step, bool cavitates)
    {
        double level = (Drive - Drawn - (Volume > 0 ? Volume / step : 0)) / Admittance;
        if (Leak > 0 && level > elevation)
        {
            double spare = Admittance * (level - elevation);
            double root = 2 * spare / (Leak + Math.Sqrt((Leak * Leak) + (4 * Admittance * spare)));
            level = elevation + (root * root);
        }

        bool boils = cavitates && level < Boiling;
        Head = boils ? Boiling : level;
        if (boils || Volume > 0)
        {
            Hold(boils ? Admittance * (Boiling - level) * step : 0, time);
        }
    }

    public void Hold(double volume, double time) => (Volume, Cavity) = (volume, CavityLog.Noting(Cavity, time, volume));

    /// <summary>Notes its extremes, and makes ready for the next step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish(double time)
    {
        if (Head > Highest.Head)
        {
            Highest = (Head, Head > Highest.Head + Grid.Rounding ? time : Highest.Time);
        }
        else if (Head < Lowest.Head)
        {
            Lowest = (Head, Head < Lowest.Head - Grid.Rounding ? time : Lowest.Time);
            Cavity ??= Head < Boiling - Grid.Rounding ? new CavityLog(time) : null;
        }

        Drive = Give * Head;
    }
}
