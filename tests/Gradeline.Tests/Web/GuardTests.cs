using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Tests.Support;
using Gradeline.Web.Serving;

namespace Gradeline.Tests.Web;

public sealed class GuardTests : IDisposable
{
    private readonly Site _site = new(new WebLimits { UploadMegabytes = 1, RunTime = TimeSpan.FromSeconds(30) });

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("Host", "gradeline.example")]
    [InlineData("Origin", "http://gradeline.example")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task Another_site_is_refused(string header, string value)
    {
        _site.Client.DefaultRequestHeaders.Add(header, value);
        Assert.Equal(HttpStatusCode.Forbidden, (await _site.Send("/lab/weir")).StatusCode);
    }

    [Theory]
    [InlineData("localhost", true, true)]
    [InlineData("192.0.2.7", false, true)]
    [InlineData("localhost.example", false, false)]
    public void Only_a_classroom_answers_at_its_network_address(string host, bool alone, bool inClass) =>
        Assert.Equal((alone, inClass), (new Guard(isForClassroom: false).IsOurs(host), new Guard(isForClassroom: true).IsOurs(host)));

    [Fact]
    public async Task A_page_allows_only_its_own_scripts_and_what_was_typed_is_text()
    {
        HttpResponseMessage page = await _site.Client.GetAsync("/calc/venturi?d1=%22%3E%3Cb%3Ex&%3Cb%3Ex=1&fluid=%3Cb%3Ex");
        Assert.Contains("default-src 'none'; script-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain("<b>x", await page.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("/nothing")]
    [InlineData("/lab/nothing")]
    [InlineData("/calc/nothing")]
    [InlineData("/tool/nothing")]
    [InlineData("/assets/nothing.js")]
    public async Task An_unknown_address_is_not_found(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await _site.Client.GetAsync(path)).StatusCode);

    [Fact]
    public async Task No_path_is_read_that_a_request_names()
    {
        string rig = Repository.PathOf("examples/rig.yaml"), title = "Bench 2, room 114";
        string Sheet(string line) => new JsonArray(new JsonObject
        {
            ["rows"] = new JsonArray(
                new JsonArray("rig", line), new JsonArray(), new JsonArray("Q [L/s]", "dh [mm]"), new JsonArray("0.2", "180")),
        }).ToJsonString();

        Assert.DoesNotContain(title, await _site.Post("/lab/pipe-friction", ("sheet", Sheet("")), ("rig", rig)));
        Assert.DoesNotContain(title, await _site.Post("/lab/pipe-friction", ("sheet", Sheet(rig))));
        Assert.Contains("class=\"flaw ", await _site.Post("/bench/pipe-friction", ("rig", rig)));
        Assert.Contains("class=\"flaw ", await _site.Post("/lab/pipe-friction", ("sheet", Sheet("gs-2")), ("as-file", "/../report.exe")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[null]")]
    [InlineData("[]")]
    [InlineData("[{\"rows\":[[1,{\"kind\":99},null]]}]")]
    public async Task A_broken_sheet_is_an_ordinary_refusal(string sheet)
    {
        HttpResponseMessage answer = await _site.Send("/lab/weir", ("sheet", sheet));
        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
        Assert.Contains("class=\"flaw ", await answer.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task What_is_too_large_is_refused_with_its_limit()
    {
        _site.Client.DefaultRequestHeaders.ExpectContinue = true;
        Assert.Contains("at most 1 MB", await _site.Upload("/sheet/open", new byte[2 << 20]));
        Assert.Contains(
            "cells", await _site.Upload("/sheet/open", Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("1,2,3\n", 7000)))));
    }

    [Fact]
    public async Task A_run_past_its_time_is_stopped_and_one_past_the_queue_is_refused()
    {
        using Gate gate = new(new WebLimits { RunsAtOnce = 1, RunsWaiting = 0, RunTime = TimeSpan.FromMilliseconds(50) });
        TaskCompletionSource<int> release = new();
        Task<int> slow = gate.Run(_ => release.Task.Result, default);
        Assert.Equal("web.too-long", (await Assert.ThrowsAsync<RefusedException>(() => slow)).Reason.Key);
        Assert.Equal("web.busy", (await Assert.ThrowsAsync<RefusedException>(() => gate.Run(_ => 0, default))).Reason.Key);
        release.SetResult(0);
    }

    [Fact]
    public void A_port_that_is_taken_is_named() =>
        Tool.Run("serve", "--port", _site.Server.Port.ToString(CultureInfo.InvariantCulture)).AssertRefused("in use", "--port 0");
}
