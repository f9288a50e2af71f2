using System.Globalization;
using Gradeline.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
ILookup<string, string> paths =
    args.Select(word => word.Split('=', 2)).Where(pair => pair.Length == 2).ToLookup(pair => pair[0], pair => pair[1]);
string PathOf(string name) => paths[name].Last();

(string Name, string[] Needs, Action Run)[] benchmarks =
[
    ("lab", ["gradeline", "python"], () => LabBenchmark.Run(PathOf("gradeline"), PathOf("python"))),
    ("kernels", ["python"], () => KernelBenchmark.Run(PathOf("python"))),
    ("sizes", ["gradeline", "time"], () => SizeBenchmark.Run(PathOf("gradeline"), PathOf("time"))),
    ("marking", ["gradeline"], () => MarkingBenchmark.Run(PathOf("gradeline"))),
    ("load", ["gradeline"], () => LoadBenchmark.Run(PathOf("gradeline")).GetAwaiter().GetResult()),
    ("diameter", ["python"], () => DiameterBenchmark.Run(PathOf("python"))),
    ("stroke", ["python"], () => StrokeBenchmark.Run(PathOf("python"))),
    (
        "networks",
        ["gradeline", "epanet", "network"],
        () => NetworkBenchmark.Run(new(PathOf("epanet")), PathOf("gradeline"), [.. paths["network"]])),
    ("grids", ["epanet"], () => GridBenchmark.Run(new(PathOf("epanet")))),
    ("surge", ["gradeline", "loop"], () => SurgeBenchmark.Run(PathOf("loop"), PathOf("gradeline"), paths["tnet3"].LastOrDefault())),
];

string[] asked = [.. args.Where(word => !word.Contains('=', StringComparison.Ordinal))];
if (args is [] || asked.Except(benchmarks.Select(each => each.Name)).Any())
{
    Console.Error.WriteLine($"usage: Gradeline.Benchmarks [{string.Join('|', benchmarks.Select(each => each.Name))}]... name=path...");
    Console.Error.WriteLine("docs/speed.md lists the paths.");
    return 2;
}

foreach ((string name, string[] needs, Action run) in benchmarks.Where(each => asked is [] || asked.Contains(each.Name)))
{
    string[] lacking = [.. needs.Where(need => !paths.Contains(need))];
    Console.WriteLine($"\n## {name}\n");
    (lacking is [] ? run : () => Console.WriteLine($"Not run: it needs {string.Join("=, ", lacking)}=."))();
}

return 0;
