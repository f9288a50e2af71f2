using System.CommandLine;
using System.Text;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Jobs;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Pneumatics;
using Gradeline.Jobs.Surges;
using Gradeline.Jobs.Systems;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Networks.Files;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary>Arguments in, a job called, its report written.</summary>
/// <param name="streams">Where to write.</param>
/// <param name="locale">The user's, which chooses the language unless <c>--lang</c> does.</param>
internal sealed class Application(Streams streams, string locale)
{
    private const int Done = 0;
    private const int Mistakes = 1;
    private const int BadInput = 2;
    private const int NoSolution = 3;

    /// <summary>EX_SOFTWARE of sysexits.h: the fault is ours.</summary>
    private const int InternalError = 70;

    private readonly Grammar _grammar = new();

    public int Run(IReadOnlyList<string> typed)
    {
        if (typed is [Completion.Request, ..])
        {
            streams.Print(text => new Completion(_grammar).Candidates([.. typed.Skip(1)]).ToList().ForEach(word => text.Line(word)));
            return Done;
        }

        Arguments arguments = new(_grammar, typed);
        string? asked = arguments.Last(_grammar.Lang);
        Language language = Catalogue.LanguageOf(asked ?? locale) ?? Catalogue.LanguageOf(locale) ?? Language.English;
        Phrasebook words = new(language, SubjectOf(arguments));
        MessageWriter messages = new(streams, words);
        Command command = arguments.Command;
        Task.Run(() => WarmUp(command, words));
        try
        {
            if (asked is not null && Catalogue.LanguageOf(asked) is null)
            {
                throw new InputException(new Message("usage.unknown-language", asked));
            }

            return Dispatch(arguments, messages);
        }
        catch (InputException refusal)
        {
            messages.WriteErrors(refusal.Problems);
            return BadInput;
        }
        catch (NoSolutionException failure)
        {
            messages.WriteErrors(failure.Reasons);
            return NoSolution;
        }
        catch (Exception fault) when (Environment.GetEnvironmentVariable("GRADELINE_TRACE") is null)
        {
            messages.WriteErrors([new Message("usage.internal-error", $"{fault.GetType().Name}: {fault.Message}")]);
            return InternalError;
        }
    }

    /// <summary>A short run is mostly loading, of which another core can do what the job will need last.</summary>
    private void WarmUp(Command command, Phrasebook words)
    {
        if (command == _grammar.Run)
        {
            _ = Aliases.Of("");
            _ = CoverageFactor.For(2);
            Table table = new(null, [new(words["heading.name"])], [[words["headline.count", 1]]]);
            Report report = new(words, "") { Sections = new([new Section("", [table, new Paragraph(words["label.note"])])]) };
            new Streams(Stream.Null, Stream.Null).Print(text => TerminalWriter.Write(report, text, full: false));
        }
    }

    /// <summary>Whose own names and letters the messages use.</summary>
    private string? SubjectOf(Arguments arguments)
    {
        string? first = arguments.Words.FirstOrDefault()?.ToLowerInvariant();
        return arguments.Command == _grammar.Calc ? Calculate.SubjectOf(first)
            : arguments.Command == _grammar.Pneumatic ? RunPneumatic.Subject
            : arguments.Command == _grammar.Solve || arguments.Command == _grammar.Surge ? SolveSystem.Subject
            : first;
    }

    private int Dispatch(Arguments arguments, MessageWriter messages)
    {
        Phrasebook words = messages.Words;
        arguments.Check();
        if (arguments.Has(_grammar.Version))
        {
            streams.Print(text => text.Line(Product.Version));
        }
        else if (arguments.Has(_grammar.Help) || arguments.Command.Subcommands.Count > 0)
        {
            streams.Print(text => Help.Write(_grammar, arguments.Command, text, words));
        }
        else if (arguments.Command == _grammar.Calc)
        {
            Deliver(arguments, [], () => Calculate.Run(arguments.Words, Request(arguments), words));
        }
        else if (arguments.Command == _grammar.Pneumatic)
        {
            Deliver(arguments, [], () => RunPneumatic.Run(arguments.Words, Request(arguments), words));
        }
        else if (arguments.Command == _grammar.Solve)
        {
            Solve(arguments, words);
        }
        else if (arguments.Command == _grammar.Surge)
        {
            Surge(arguments, words);
        }
        else if (arguments.Command == _grammar.Serve)
        {
            ServeCommand.Run(_grammar, arguments, streams, words);
        }
        else if (arguments.Command == _grammar.Completion)
        {
            streams.Output.Write(Encoding.UTF8.GetBytes(Completion.Script(arguments.Words)));
        }
        else if (arguments.Command == _grammar.Convert)
        {
            Deliver(arguments, [], () => ConvertUnits.Run(arguments.Words, words));
        }
        else
        {
            return new LabCommands(_grammar, arguments, streams, messages).Run() ? Done : Mistakes;
        }

        return Done;
    }

    private void Solve(Arguments arguments, Phrasebook words)
    {
        string path = arguments.Words is [var only] ? only : throw new InputException(new Message("usage.solve"));
        Deliver(arguments, [path], () =>
        {
            using ProgressBar progress = new(streams.Error, streams.Patience);
            SolveRequest request = new()
            {
                Times = arguments.All(_grammar.At),
                Path = arguments.Last(_grammar.Path),
                Outputs = arguments.All(_grammar.Output),
                IsPrinted = arguments.Has(_grammar.Json) || arguments.Has(_grammar.Full),
                WithStats = arguments.Has(_grammar.Stats),
                Progress = progress.Show,
            };
            return SolveSystem.Run(
                path, () => NetworkFile.Load(path, arguments.Last(_grammar.Encoding), SolveSystem.Catalogues), request, words);
        });
    }

    private void Surge(Arguments arguments, Phrasebook words)
    {
        string path = arguments.Words is [var only] ? only : throw new InputException(new Message("usage.surge"));
        Deliver(arguments, [path], () =>
        {
            using ProgressBar progress = new(streams.Error, streams.Patience);
            SurgeRequest request = new()
            {
                Close = arguments.All(_grammar.Close),
                Open = arguments.All(_grammar.Open),
                Trip = arguments.All(_grammar.Trip),
                Watch = arguments.All(_grammar.Watch),
                Values = _grammar.SurgeValues.Append(_grammar.Path).Where(arguments.Has).ToDictionary(
                    each => each.Name, arguments.Only),
                NoCavitation = arguments.Has(_grammar.NoCavitation),
                WithStats = arguments.Has(_grammar.Stats),
                Progress = progress.Show,
            };
            return RunSurge.Run(
                path, () => NetworkFile.Load(path, arguments.Last(_grammar.Encoding), SolveSystem.Catalogues), request, words);
        });
    }

    private CalcRequest Request(Arguments arguments) => new()
    {
        Units = arguments.All(_grammar.Unit),
        Points = arguments.Last(_grammar.Points),
        IsLogarithmic = arguments.Has(_grammar.Log),
        WithStats = arguments.Has(_grammar.Stats),
    };

    private void Deliver(Arguments arguments, IReadOnlyList<string> inputs, Func<Report> job) =>
        new Delivery(_grammar, arguments, streams).Deliver(inputs, job);
}
