using System.Diagnostics;

namespace Gradeline.Benchmarks;

/// <summary>A class of thirty posting lab sheets to the page for a minute, beside one client alone. All of it stays on loopback.</summary>
internal static class LoadBenchmark
{
    private const int Clients = 30, Periods = 6;

    private static readonly TimeSpan Period = TimeSpan.FromSeconds(10);

    public static async Task Run(string gradeline)
    {
        using Process server =
            Process.Start(new ProcessStartInfo(gradeline, ["serve", "--port", "0", "--lang", "en"]) { RedirectStandardOutput = true })!;
        try
        {
            Uri address = new((await server.StandardOutput.ReadLineAsync())!.Split(' ')[^1]);
            using HttpClient client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
            using MultipartFormDataContent file =
                new() { { new StringContent(await File.ReadAllTextAsync(Timing.Beside("pipe-friction.csv"))), "file", "sheet" } };
            string sheet = await (await client.PostAsync("sheet/open", file)).Content.ReadAsStringAsync();

            // The first period only warms the server up.
            await Post(client, sheet, 1);
            Console.WriteLine(
                "| Clients | Period, 10 s each | Reports a second | Errors | The server's memory, MB |\n|--:|--:|--:|--:|--:|");
            foreach ((int clients, int period) in Enumerable.Range(1, Periods).Select(period => (Clients, period)).Prepend((1, 1)))
            {
                (double rate, int errors) = await Post(client, sheet, clients);
                server.Refresh();
                Console.WriteLine($"| {clients} | {period} | {rate:F0} | {errors} | {server.WorkingSet64 >> 20} |");
            }
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<(double Rate, int Errors)> Post(HttpClient client, string sheet, int clients)
    {
        (var clock, int reports, int errors) = (Stopwatch.StartNew(), 0, 0);
        await Task.WhenAll(Enumerable.Range(0, clients).Select(async _ =>
        {
            while (clock.Elapsed < Period)
            {
                using FormUrlEncodedContent form = new([new("sheet", sheet)]);
                using HttpResponseMessage answer = await client.PostAsync("lab/pipe-friction", form);
                bool isReport =
                    answer.IsSuccessStatusCode && (await answer.Content.ReadAsByteArrayAsync()).AsSpan().IndexOf("</svg>"u8) > 0;
                Interlocked.Increment(ref isReport ? ref reports : ref errors);
            }
        }));
        return (reports / clock.Elapsed.TotalSeconds, errors);
    }
}
