using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Gradeline.Core.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gradeline.Web.Serving;

/// <summary>ASP.NET Core's own server with Gradeline's pages. It reads no configuration, from a file or from the environment.</summary>
internal sealed class Server : IDisposable
{
    public const int UsualPort = 5870;

    private readonly WebApplication _application;

    /// <param name="port">Zero for any that is free.</param>
    /// <param name="isForClassroom">Whether other machines may connect.</param>
    /// <param name="language">For a browser that asks for none of the three.</param>
    /// <param name="limits">By default the usual ones.</param>
    /// <exception cref="InputException">The port is taken, or forbidden.</exception>
    public Server(int port, bool isForClassroom, Language language, WebLimits? limits = null)
    {
        limits ??= new WebLimits();
        int mostBytes = limits.UploadMegabytes << 20;
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, mostBytes);
            kestrel.Listen(isForClassroom ? IPAddress.Any : IPAddress.Loopback, port);
        });

        // An upload stays in memory, and so never reaches the disk. Cyrillic is written as it is, and not as entities.
        builder.Services.AddRoutingCore()
            .Configure<FormOptions>(form => (form.MemoryBufferThreshold, form.ValueLengthLimit) = (mostBytes, mostBytes))
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1))
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
            .AddSingleton(_ => new Gate(limits));
        _application = builder.Build();
        _application.Use(new Guard(isForClassroom).Check);
        Routes.Map(_application, language);
        try
        {
            _application.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            Dispose();
            throw new InputException(new Message("serve.port-taken", port.ToString(CultureInfo.InvariantCulture)));
        }

        Port = new Uri(_application.Urls.Single()).Port;
    }

    public int Port { get; }

    public Uri Address => At(IPAddress.Loopback);

    /// <summary>Where the other machines of a classroom find it.</summary>
    public IEnumerable<Uri> NetworkAddresses =>
        from card in NetworkInterface.GetAllNetworkInterfaces()
        where card.OperationalStatus == OperationalStatus.Up
        from own in card.GetIPProperties().UnicastAddresses
        where own.Address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(own.Address)
        select At(own.Address);

    /// <summary>Until Ctrl+C.</summary>
    public void Wait() => _application.WaitForShutdown();

    public void Dispose() => ((IDisposable)_application).Dispose();

    private Uri At(IPAddress address) => new UriBuilder("http", address.ToString(), Port).Uri;
}
