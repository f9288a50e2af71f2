using Gradeline.Core.Text;
using Gradeline.Web.Serving;

namespace Gradeline.Tests.Web;

/// <summary>A server on a free port of the loopback address, and a client that posts as the page's scripts do.</summary>
internal sealed class Site : IDisposable
{
    public Site(WebLimits? limits = null)
    {
        Server = new Server(0, isForClassroom: false, Language.English, limits);
        Client = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false }) { BaseAddress = Server.Address };
    }

    public Server Server { get; }

    public HttpClient Client { get; }

    public async Task<HttpResponseMessage> Send(string path, params (string Name, string Value)[] fields)
    {
        using FormUrlEncodedContent form = new(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));
        return await Client.PostAsync(path, form);
    }

    public async Task<string> Post(string path, params (string Name, string Value)[] fields) =>
        await (await Send(path, fields)).Content.ReadAsStringAsync();

    public async Task<string> Upload(string path, byte[] content, string name = "sheet")
    {
        using MultipartFormDataContent form = new() { { new ByteArrayContent(content), "file", name } };
        return await (await Client.PostAsync(path, form)).Content.ReadAsStringAsync();
    }

    public void Dispose()
    {
        Client.Dispose();
        Server.Dispose();
    }
}
