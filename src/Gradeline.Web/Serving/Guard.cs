using System.Net;
using Gradeline.Core.Text;
using Gradeline.Reports.Languages;
using Microsoft.AspNetCore.Http;

namespace Gradeline.Web.Serving;

/// <summary>Keeps other sites out: by a name of theirs that leads here, by a post from their pages, or by a script or a frame.</summary>
internal sealed class Guard(bool isForClassroom)
{
    /// <summary>A report's styles are inline. No script is.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public Task Check(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        headers["Referrer-Policy"] = "same-origin";
        if (IsOurs(context.Request.Host.Host) && IsFromOurPage(context.Request))
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(
            string.Join('\n', Enum.GetValues<Language>().Select(language => new Phrasebook(language)["web.foreign"])));
    }

    /// <summary>Anyone can point a name of their own at this machine, but nobody an address.</summary>
    public bool IsOurs(string host) => IPAddress.TryParse(host, out IPAddress? address)
        ? isForClassroom || IPAddress.IsLoopback(address)
        : host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (isForClassroom && host.Equals(Environment.MachineName, StringComparison.OrdinalIgnoreCase));

    /// <summary>Another site may only link here, as a shared calculation does. A program sends neither header.</summary>
    private static bool IsFromOurPage(HttpRequest request) =>
        (HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document")
        || (request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin" or "none"
            && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}"));
}
