using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Relations.Topics;
using Gradeline.Networks.Files;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Networks.Systems;

/// <summary>What a pipe's wall means for a transient: the speed of a wave in it, and the pressure that it bears.</summary>
internal sealed class SystemWalls
{
    private readonly Liquid _liquid;
    private readonly Func<string, WallMaterial> _materialOf;
    private readonly Wall _usual;

    public SystemWalls(Entry file, Liquid liquid, Func<string, WallMaterial> materialOf)
    {
        (_liquid, _materialOf) = (liquid, materialOf);
        _usual = Read(file);
    }

    /// <summary>A rating as a catalogue has it, PN16, in the words that a pressure is read from.</summary>
    public static YamlItem Plain(YamlItem rating) =>
        rating.Text is ['P' or 'Р', 'N' or 'у', .. var bars] ? rating with { Text = bars.Trim() + " bar" } : rating;

    /// <summary>What the pipe says of itself comes before what the file says of all.</summary>
    public Pipe Dress(Pipe pipe, Entry entry)
    {
        Wall own = Read(entry);
        double? thickness = own.Thickness ?? entry.WallInSize, modulus = own.Modulus ?? _usual.Modulus;
        if (own.Thickness is not null && (modulus ?? own.Speed) is null)
        {
            entry.Refuse(new Message("system.one-of", entry.Id, (string[])["wall_material", "modulus"]));
        }

        double? speed = own.Speed ?? Speed(pipe, thickness, modulus) ?? _usual.Speed ?? Speed(pipe, _usual.Thickness, modulus);
        if ((own.Speed ?? _usual.Speed) is null && speed is { } found && !Bounds.WaveSpeed.Admit(found))
        {
            entry.Refuse(new Message("surge.speed-absurd", entry.Id, new Amount(found, Kind.Velocity)));
        }

        return pipe with { WaveSpeed = speed, Rating = own.Rating ?? _usual.Rating };
    }

    private double? Speed(Pipe pipe, double? thickness, double? modulus) =>
        thickness is { } e && modulus is { } stiffness && _liquid.BulkModulus is { } bulk
            ? PressureWaves.Korteweg.Solve(
                new Values { [K_bulk] = bulk, [rho] = _liquid.Density, [d] = pipe.Diameter, [E_wall] = stiffness, [wall] = e })
            : null;

    /// <summary>A material that is named for its roughness, such as used-steel, tells the wall's too.</summary>
    private Wall Read(Entry entry) => new(
        entry.Optional("wave_speed", Kind.Velocity, Bounds.WaveSpeed),
        entry.Optional("wall", Kind.Length, Bounds.Positive),
        entry.Optional("modulus", Kind.Modulus, Bounds.Positive)
            ?? entry.Named("wall_material", _materialOf)?.Modulus
            ?? WallMaterial.All.FirstOrDefault(
                each => entry.Peek("material")?.EndsWith(each.Id, StringComparison.Ordinal) == true)?.Modulus,
        entry["rating"] is { } rating ? entry.Values.ReadHead(Plain(rating), entry.Id, "rating", Bounds.Positive) : null);

    private sealed record Wall(double? Speed, double? Thickness, double? Modulus, double? Rating);
}
