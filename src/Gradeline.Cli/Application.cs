using Gradeline.Core.Text;
using Gradeline.Jobs;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Labs;
using Gradeline.Jobs.Marking;
using Gradeline.Jobs.Output;
using Gradeline.Jobs.Pneumatics;
using Gradeline.Jobs.Surges;
using Gradeline.Jobs.Systems;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Networks.Files;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Json;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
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
        Arguments arguments = new(_grammar, typed);
        string? asked = arguments.Last(_grammar.Lang);
        Language language = Catalogue.LanguageOf(asked ?? locale) ?? Catalogue.LanguageOf(locale) ?? Language.English;
        Phrasebook words = new(language, SubjectOf(arguments));
        try
        {
            if (asked is not null && Catalogue.LanguageOf(asked) is null)
            {
                throw new InputException(new Message("usage.unknown-language", asked));
            }

            return Dispatch(arguments, words);
        }
        catch (InputException refusal)
        {
            Complain(refusal.Problems, words);
            return BadInput;
        }
        catch (NoSolutionException failure)
        {
            Complain(failure.Reasons, words);
            return NoSolution;
        }
        catch (Exception fault) when (Environment.GetEnvironmentVariable("GRADELINE_TRACE") is null)
        {
            Complain([new Message("usage.internal-error", $"{fault.GetType().Name}: {fault.Message}")], words);
            return InternalError;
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

    private int Dispatch(Arguments arguments, Phrasebook words)
    {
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
        else if (arguments.Command == _grammar.Convert)
        {
            Deliver(arguments, [], () => ConvertUnits.Run(arguments.Words, words));
        }
        else if (arguments.Command == _grammar.List)
        {
            string? experiment = arguments.Words is [_, _, ..]
                ? throw new InputException(new Message("usage.list"))
                : arguments.Words.FirstOrDefault();
            Deliver(arguments, [], () => ListExperiments.Run(experiment, words));
        }
        else if (arguments.Command == _grammar.Check)
        {
            return Check(arguments, words) ? Done : Mistakes;
        }
        else if (arguments.Command == _grammar.Template)
        {
            Template(arguments, words);
        }
        else if (
            arguments.Words is [var experiment, var sheet, .. var settings]
            && (File.Exists(sheet) || !sheet.Contains('=', StringComparison.Ordinal)))
        {
            Deliver(arguments, [sheet], () =>
                RunLab.Run(experiment, () => SheetFile.Load(sheet), Request(arguments, settings), words, arguments.Has(_grammar.Stats)));
        }
        else
        {
            throw new InputException(new Message("usage.run"));
        }

        return Done;
    }

    /// <summary>Returns whether every sheet passes.</summary>
    private bool Check(Arguments arguments, Phrasebook words)
    {
        ILookup<bool, string> rest =
            arguments.Words.Skip(1).ToLookup(word => Path.Exists(word) || !word.Contains('=', StringComparison.Ordinal));
        List<string> files = rest[true].Any() ? Submission.Files(rest[true]) : throw new InputException(new Message("usage.check"));
        Lazy<CheckLabs> job =
            new(() => new(arguments.Words[0], files, Request(arguments, [.. rest[false]]), arguments.Has(_grammar.HintsOnly), words));
        Deliver(arguments, files, () => job.Value.Summary());
        if (arguments.Last(_grammar.Feedback) is { } folder)
        {
            WriteInto(folder, job.Value.Pages(), files, arguments);
        }

        return job.Value.AllPass;
    }

    private void WriteInto(
        string folder, IEnumerable<(string Name, Report Report)> pages, IReadOnlyList<string> inputs, Arguments arguments)
    {
        List<(string Name, Report Report)> all = [.. pages];
        OutputFile.WriteInto(folder, all, inputs);
        if (!arguments.Has(_grammar.Json))
        {
            streams.Print(text => text.Paragraph(all[0].Report.Words["output.written-into", all.Count, folder]));
        }
    }

    private void Template(Arguments arguments, Phrasebook words)
    {
        if (arguments.Words is not [var experiment, .. var settings])
        {
            throw new InputException(new Message("usage.template"));
        }

        List<string> outputs = arguments.All(_grammar.Output);
        Report Job() => MakeTemplate.Run(experiment, arguments.Last(_grammar.Rig), settings, outputs, words);
        if (outputs.Count > 0 || arguments.Has(_grammar.Json) || arguments.Has(_grammar.Full))
        {
            Deliver(arguments, [], Job);
        }
        else
        {
            CsvWriter.Write(Job().Records!.Value, words, streams.Output);
        }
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

    private LabRequest Request(Arguments arguments, IReadOnlyList<string> settings) => new()
    {
        Rig = arguments.Last(_grammar.Rig),
        Settings = settings,
        Limits = arguments.All(_grammar.Limit),
        Runs = arguments.Last(_grammar.Runs),
        Draws = arguments.Last(_grammar.MonteCarlo),
        Sheet = new SheetOptions
        {
            Worksheet = arguments.Last(_grammar.Sheet),
            Encoding = arguments.Last(_grammar.Encoding),
            Rows = arguments.Last(_grammar.Rows),
            Decimal = arguments.Last(_grammar.Decimal),
            Columns = arguments.All(_grammar.Column),
        },
    };

    private void Deliver(Arguments arguments, IReadOnlyList<string> inputs, Func<Report> job)
    {
        List<OutputFile> files = arguments.All(_grammar.Output).ConvertAll(path => new OutputFile(path, inputs));
        Report report = job();
        (List<string> written, List<Message> failures) = OutputFile.WriteAll(files, report);
        bool full = arguments.Has(_grammar.Full), printed = !arguments.Has(_grammar.Json) && (files.Count == 0 || full);
        if (arguments.Has(_grammar.Json))
        {
            JsonWriter.Write(report, streams.Output);
        }
        else if (printed)
        {
            streams.Print(text => TerminalWriter.Write(report, text, full));
        }

        streams.Complain(text =>
        {
            if (printed && report.Warnings.Count > 0)
            {
                text.Line();
            }

            foreach (Notice warning in report.Warnings)
            {
                text.Notice(warning, report.Words);
            }
        });
        if (!arguments.Has(_grammar.Json))
        {
            streams.Print(text => written.ForEach(name => text.Paragraph(report.Words["output.written", name])));
        }

        if (failures.Count > 0)
        {
            throw new InputException(failures);
        }
    }

    private void Complain(IEnumerable<Message> problems, Phrasebook words) => streams.Complain(text =>
    {
        foreach (Message problem in problems)
        {
            text.Paragraph(words.Say(problem).Ticked(), $"{words["label.error"]}: ");
        }
    });
}
