using System.Globalization;
using Gradeline.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["lab", var gradeline, var python]:
        LabBenchmark.Run(gradeline, python);
        return 0;
    case ["marking", var gradeline]:
        MarkingBenchmark.Run(gradeline);
        return 0;
    case ["load", var gradeline]:
        await LoadBenchmark.Run(gradeline);
        return 0;
    case ["diameter", var python]:
        DiameterBenchmark.Run(python);
        return 0;
    case ["stroke", var python]:
        StrokeBenchmark.Run(python);
        return 0;
    case ["networks", var epanet, var gradeline, .. var files] when files.Length > 0:
        NetworkBenchmark.Run(new EpanetPeer(epanet), gradeline, files);
        return 0;
    case ["grids", var epanet]:
        GridBenchmark.Run(new EpanetPeer(epanet));
        return 0;
    case ["surge", var loop, var gradeline, .. var networks] when networks.Length <= 1:
        SurgeBenchmark.Run(loop, gradeline, networks.FirstOrDefault());
        return 0;
    default:
        Console.Error.WriteLine("""
            usage: Gradeline.Benchmarks lab <installed gradeline> <python with fluids, iapws and uncertainties>
                   Gradeline.Benchmarks marking <installed gradeline>
                   Gradeline.Benchmarks load <installed gradeline>
                   Gradeline.Benchmarks diameter <python with fluids and scipy>
                   Gradeline.Benchmarks stroke <python with scipy>
                   Gradeline.Benchmarks networks <EPANET> <installed gradeline> <network.inp>...
                   Gradeline.Benchmarks grids <EPANET>
                   Gradeline.Benchmarks surge <bare_loop.c, compiled> <installed gradeline> [TNET3.inp]
            <EPANET> is its native library, or a folder in which npm has installed epanet-js.
            """);
        return 2;
}
