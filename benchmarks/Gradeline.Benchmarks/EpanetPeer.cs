using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using static Gradeline.Benchmarks.Timing;

namespace Gradeline.Benchmarks;

/// <summary>EPANET 2.3: its native library, or a folder in which npm has installed epanet-js.</summary>
internal sealed class EpanetPeer(string path)
{
    private const int NodeCount = 0, Trials = 0, Accuracy = 1, Head = 10, CubicMetresASecond = 10, FirstError = 101;

    private readonly nint _library = Directory.Exists(path) ? 0 : NativeLibrary.Load(path);

    private delegate int Create(out nint project);

    private delegate int Open(nint project, string input, string report, string output);

    private delegate int Plain(nint project);

    private delegate int WithCode(nint project, int code);

    private delegate int Timed(nint project, out CLong seconds);

    private delegate int SetOption(nint project, int code, double value);

    private delegate int GetCount(nint project, int code, out int count);

    private delegate int GetValue(nint project, int index, int code, out double value);

    public bool IsNative => _library != 0;

    /// <summary>From EN_openH to EN_closeH, with nothing saved.</summary>
    public double SecondsToSolve(string file)
    {
        if (IsNative)
        {
            return With(file, project => Seconds(() => Solve(project, _ => { })));
        }

        using MemoryStream output = new();
        Execute(output, "node", Beside("epanet_peer.cjs"), path, file);
        return double.Parse(Encoding.UTF8.GetString(output.ToArray()), CultureInfo.InvariantCulture);
    }

    /// <summary>By time, in metres, at the file's own accuracy or another.</summary>
    public Dictionary<long, double[]> Heads(string file, IReadOnlySet<long> times, double? accuracy) => With(file, project =>
    {
        Call<WithCode>("EN_setflowunits")(project, CubicMetresASecond);
        Call<GetCount>("EN_getcount")(project, NodeCount, out int nodes);
        if (accuracy is { } tight)
        {
            Call<SetOption>("EN_setoption")(project, Accuracy, tight);
            Call<SetOption>("EN_setoption")(project, Trials, 200);
        }

        (Dictionary<long, double[]> heads, GetValue get) = ([], Call<GetValue>("EN_getnodevalue"));
        double HeadOf(int node) => get(project, node, Head, out double value) == 0 ? value : double.NaN;
        Solve(project, time => heads[time] = times.Contains(time) ? [.. Enumerable.Range(1, nodes).Select(HeadOf)] : []);
        return heads;
    });

    private static void Check(int code) => ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(code, FirstError);

    private T With<T>(string file, Func<nint, T> work)
    {
        string report = Path.GetTempFileName();
        Call<Create>("EN_createproject")(out nint project);
        try
        {
            Check(Call<Open>("EN_open")(project, file, report, ""));
            Call<WithCode>("EN_setstatusreport")(project, 0);
            return work(project);
        }
        finally
        {
            Call<Plain>("EN_deleteproject")(project);
            File.Delete(report);
        }
    }

    private void Solve(nint project, Action<long> solved)
    {
        (Timed run, Timed next) = (Call<Timed>("EN_runH"), Call<Timed>("EN_nextH"));
        Check(Call<Plain>("EN_openH")(project));
        Check(Call<WithCode>("EN_initH")(project, 0));
        for (CLong step = new(1); step.Value > 0; Check(next(project, out step)))
        {
            Check(run(project, out CLong time));
            solved(time.Value);
        }

        Call<Plain>("EN_closeH")(project);
    }

    private T Call<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(_library, name));
}
