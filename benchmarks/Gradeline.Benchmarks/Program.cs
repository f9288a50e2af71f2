using System.Globalization;
using Gradeline.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["lab", var gradeline, var python]:
        LabBenchmark.Run(gradeline, python);
        return 0;
    case ["diameter", var python]:
        DiameterBenchmark.Run(python);
        return 0;
    default:
        Console.Error.WriteLine("""
            usage: Gradeline.Benchmarks lab <installed gradeline> <python with fluids, iapws and uncertainties>
                   Gradeline.Benchmarks diameter <python with fluids and scipy>
            """);
        return 2;
}
