using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Core.Text;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Languages;
using Gradeline.Web.Pages;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Primitives;

namespace Gradeline.Web.Serving;

/// <summary>One request and its answer, in the user's language.</summary>
internal sealed class Exchange
{
    private const string LanguageName = "lang";

    private readonly HttpContext _context;
    private IFormCollection _form = FormCollection.Empty;

    public Exchange(HttpContext context, Language usual)
    {
        _context = context;
        HttpRequest request = context.Request;
        Language? chosen = Catalogue.LanguageOf(request.Query[LanguageName].ToString());
        if (chosen is { } language && HttpMethods.IsGet(request.Method))
        {
            context.Response.Cookies.Append(
                LanguageName,
                Catalogue.CodeOf(language),
                new() { MaxAge = TimeSpan.FromDays(365), SameSite = SameSiteMode.Lax, HttpOnly = true });
        }

        IEnumerable<string> liked = request.GetTypedHeaders().AcceptLanguage.Select(each => each.Value.ToString());
        IEnumerable<Language?> known = liked.Prepend(request.Cookies[LanguageName] ?? "").Select(Catalogue.LanguageOf);
        Words = new(chosen ?? known.FirstOrDefault(each => each is not null) ?? usual);
    }

    public Phrasebook Words { get; private set; }

    public string Path => _context.Request.Path;

    /// <summary>What the address names: an experiment, a relation, a tool or an asset.</summary>
    public string Id => _context.GetRouteValue("id") as string ?? "";

    /// <summary>Their names are only labels: nothing is looked for beside them.</summary>
    public List<SheetFile> Uploads => field ??= [.. _form.Files.Where(file => file.FileName != "").Select(Uploaded)];

    /// <summary>The rig that the form names, which must be a built-in one and so is never a path.</summary>
    /// <exception cref="InputException">It is not.</exception>
    public Rig? Rig => this["rig"] is { } name ? Rig.BuiltIn(name) ?? throw new InputException(Rig.Unknown(name)) : null;

    /// <summary>The form's fields, and then the address's.</summary>
    public IEnumerable<string> Names => _form.Keys.Union(_context.Request.Query.Keys);

    private Gate Gate => _context.RequestServices.GetRequiredService<Gate>();

    /// <summary>A field of the form, or else of the address. Null if it is empty.</summary>
    public string? this[string name] =>
        (_form.TryGetValue(name, out StringValues own) ? own : _context.Request.Query[name]).LastOrDefault() is { } text
            && !string.IsNullOrWhiteSpace(text)
            ? text
            : null;

    /// <summary>The address's own pairs, in which h and H are different names.</summary>
    public List<KeyValuePair<string, string>> Query()
    {
        List<KeyValuePair<string, string>> pairs = [];
        foreach (QueryStringEnumerable.EncodedNameValuePair pair in new QueryStringEnumerable(_context.Request.QueryString.Value))
        {
            pairs.Add(new(pair.DecodeName().ToString(), pair.DecodeValue().ToString().Trim()));
        }

        return pairs.FindAll(pair => pair.Value != "" && pair.Key != LanguageName);
    }

    /// <summary>This page in another language.</summary>
    public string AddressIn(Language language) =>
        QueryString.Create(Query().Append(new(LanguageName, Catalogue.CodeOf(language)))!).ToString();

    /// <summary>Takes up an experiment's or a relation's own names and letters.</summary>
    public Phrasebook Speak(string subject) => Words = new(Words.Language, subject) { IsOnPage = true };

    /// <exception cref="RefusedException">It is too large.</exception>
    public async Task ReadForm()
    {
        try
        {
            _form = _context.Request.HasFormContentType ? await _context.Request.ReadFormAsync(_context.RequestAborted) : _form;
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw new RefusedException(StatusCodes.Status413PayloadTooLarge, new Message("web.too-large", Gate.Limits.UploadMegabytes));
        }
    }

    public Task<T> Run<T>(Func<CancellationToken, T> job) => Gate.Run(job, _context.RequestAborted);

    /// <summary>Renders a component, which takes its model as a cascading parameter so that the model may stay internal.</summary>
    public async Task Show<TView, TModel>(TModel model, int status = StatusCodes.Status200OK)
        where TView : View
    {
        RenderFragment view = tree =>
        {
            tree.OpenComponent<TView>(0);
            tree.CloseComponent();
        };
        RenderFragment withModel = tree =>
        {
            tree.OpenComponent<CascadingValue<TModel>>(0);
            tree.AddComponentParameter(1, nameof(CascadingValue<>.Value), model);
            tree.AddComponentParameter(2, nameof(CascadingValue<>.ChildContent), view);
            tree.CloseComponent();
        };
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(CascadingValue<>.Value)] = this,
            [nameof(CascadingValue<>.ChildContent)] = withModel,
        });
        await using HtmlRenderer renderer = new(_context.RequestServices, NullLoggerFactory.Instance);
        string html = await renderer.Dispatcher.InvokeAsync(
            async () => (await renderer.RenderComponentAsync<CascadingValue<Exchange>>(parameters)).ToHtmlString());
        await Write(html, status);
    }

    /// <summary>A line of its own before the answer, which the page's script takes off.</summary>
    public Task ShowProgress(double share) => Write(FormattableString.Invariant($"%{share:F3}\n"), StatusCodes.Status200OK);

    public Task Send(string type, byte[] content, string? fileName = null) => Results.Bytes(content, type, fileName).ExecuteAsync(_context);

    public Task SendJson(JsonNode data) => Send("application/json", Encoding.UTF8.GetBytes(data.ToJsonString()));

    private static SheetFile Uploaded(IFormFile file)
    {
        using MemoryStream content = new();
        file.CopyTo(content);
        return new SheetFile(file.FileName.Split('/', '\\')[^1], content.ToArray());
    }

    private Task Write(string html, int status)
    {
        if (!_context.Response.HasStarted)
        {
            (_context.Response.StatusCode, _context.Response.ContentType) = (status, "text/html; charset=utf-8");
        }

        return _context.Response.WriteAsync(html, _context.RequestAborted);
    }
}
