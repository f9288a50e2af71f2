using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Jobs.Labs;
using Gradeline.Jobs.Marking;
using Gradeline.Jobs.Output;
using Gradeline.Jobs.Simulating;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Json;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary>The commands under <c>lab</c>.</summary>
internal sealed class LabCommands(Grammar grammar, Arguments arguments, Streams streams, MessageWriter messages)
{
    private readonly Delivery _delivery = new(grammar, arguments, streams);
    private readonly List<string> _outputs = arguments.All(grammar.Output);

    private Phrasebook Words => messages.Words;

    /// <summary>Returns false if sheets were marked, and not all of them pass.</summary>
    public bool Run()
    {
        if (arguments.Command == grammar.Check)
        {
            return Check();
        }

        Action command = arguments.Command == grammar.List ? List
            : arguments.Command == grammar.Template ? Template
            : arguments.Command == grammar.Simulate ? Simulate
            : Report;
        command();
        return true;
    }

    private static void RefuseUnknownExperiment(SheetWords typed)
    {
        if (typed.Experiment is { } id)
        {
            _ = ExperimentList.Find(id);
        }
    }

    private void List()
    {
        string? experiment =
            arguments.Words is [_, _, ..] ? throw new InputException(new Message("usage.list")) : arguments.Words.FirstOrDefault();
        _delivery.Deliver([], () => ListExperiments.Run(experiment, Words));
    }

    private void Report()
    {
        var typed = SheetWords.Parse(arguments.Words, File.Exists);
        if (typed.Rest is not [var sheet, .. var settings] || !SheetWords.IsPath(sheet))
        {
            RefuseUnknownExperiment(typed);
            throw new InputException(new Message("usage.run"));
        }

        SheetInterview interview = new(streams, messages, arguments.Has(grammar.Json) ? null : streams.ReadLine);
        _delivery.Deliver([sheet], () =>
        {
            Experiment? named = typed.Experiment is { } id ? ExperimentList.Find(id) : null;
            LabResult result = interview.Run(named, SheetFile.Load(sheet), Request(settings));
            TellIfNotPrinted(result.Sheet.Findings.FirstOrDefault(finding => finding.Message.Key == "read.recognised")?.Message);
            return RunLab.Of(result, Words, arguments.Has(grammar.Stats));
        });
        interview.TellOptions();
    }

    private bool Check()
    {
        var typed = SheetWords.Parse(arguments.Words, Path.Exists);
        ILookup<bool, string> rest = typed.Rest.ToLookup(SheetWords.IsPath);
        RefuseUnknownExperiment(typed);
        List<string> files = rest[true].Any() ? Submission.Files(rest[true]) : throw new InputException(new Message("usage.check"));
        Lazy<CheckLabs> job = new(() => Mark(typed.Experiment, files, Request([.. rest[false]])));
        _delivery.Deliver(files, () => job.Value.Summary());
        if (arguments.Last(grammar.Feedback) is { } folder)
        {
            WriteInto(folder, [.. job.Value.Pages()], files);
        }

        return job.Value.AllPass;
    }

    private CheckLabs Mark(string? experiment, List<string> files, LabRequest request)
    {
        List<(string Name, Func<SheetFile> Open)> sheets = [.. files.Select(file => (file, (Func<SheetFile>)(() => SheetFile.Load(file))))];
        if (experiment is null)
        {
            var recognition = Recognition.OfMost(sheets.ConvertAll(sheet => sheet.Open), request);
            experiment = recognition.Experiment.Id;
            messages.Follow(experiment);
            messages.Note = recognition.Note;
        }

        CheckLabs job = new(experiment, sheets, request, arguments.Has(grammar.HintsOnly), Words) { Note = messages.Note };
        messages.Note = null;
        TellIfNotPrinted(job.Note);
        return job;
    }

    /// <summary>A wrongly recognised experiment should be seen at once, even where the report only goes to files.</summary>
    private void TellIfNotPrinted(Message? recognised)
    {
        if (recognised is not null && _outputs.Count > 0 && !arguments.Has(grammar.Full))
        {
            _delivery.Tell(Words.Say(recognised).Ticked());
        }
    }

    private void Template()
    {
        if (arguments.Words is not [var experiment, .. var settings])
        {
            throw new InputException(new Message("usage.template"));
        }

        DeliverSheet(() => MakeTemplate.Run(experiment, arguments.Last(grammar.Rig), settings, _outputs, Words));
    }

    private void Simulate()
    {
        string? list = arguments.Last(grammar.Students);
        if (arguments.Words is not [var experiment, .. var settings] || (list is not null && _outputs.Count != 1))
        {
            throw new InputException(new Message(list is null ? "usage.simulate" : "usage.simulate-class"));
        }

        string[] inputs = [.. new[] { list, arguments.Last(grammar.Rig) }.OfType<string>()];
        List<OutputFile> keys = arguments.All(grammar.Key).ConvertAll(path => new OutputFile(path, [.. inputs, .. _outputs]));
        SimulateRequest request = new()
        {
            Rig = arguments.Last(grammar.Rig),
            Seed = arguments.Last(grammar.Seed),
            Settings = settings,
            Faults = arguments.All(grammar.Fault),
            Students = list is null ? [] : ClassList.Read(SheetFile.Load(list)),
        };
        SimulateLab job = new(experiment, request, Words);
        arguments.All(grammar.Key).ForEach(job.RefuseToReplace);
        if (list is null)
        {
            _outputs.ForEach(job.RefuseToReplace);
            DeliverSheet(() => job.SheetOf(job.Visits[0].Student, job.Visits[0].Visit));
        }
        else
        {
            HandOut(job, _outputs[0], inputs, showsKey: keys.Count == 0);
        }

        // A sheet on standard output must have nothing after it.
        List<string> written = [.. keys.SelectMany(key => key.Write(job.Key()))];
        written.FindAll(_ => _outputs.Count > 0).ForEach(name => _delivery.Tell(Words["output.written", name]));
    }

    /// <summary>With <c>-o class/lab.xlsx</c>, each student's sheet is <c>class/lab-Their_Name.xlsx</c>.</summary>
    private void HandOut(SimulateLab job, string pattern, string[] inputs, bool showsKey)
    {
        string folder = Path.GetDirectoryName(pattern) is { Length: > 0 } named ? named : ".";
        string NameOf(string student) =>
            $"{Path.GetFileNameWithoutExtension(pattern)}-{ClassList.FileNameOf(student)}{Path.GetExtension(pattern)}";
        List<(string Name, Report Report)> sheets =
            [.. job.Visits.Select(each => (NameOf(each.Student!), job.SheetOf(each.Student, each.Visit)))];
        sheets.ForEach(sheet => job.RefuseToReplace(Path.Combine(folder, sheet.Name)));
        WriteInto(folder, sheets, inputs);
        if (arguments.Has(grammar.Json))
        {
            JsonWriter.Write(job.Key(), streams.Output);
        }
        else if (showsKey)
        {
            streams.Print(text => TerminalWriter.Write(job.Key(), text, full: false));
        }
    }

    /// <summary>With nowhere else to go, a sheet goes to standard output as CSV.</summary>
    private void DeliverSheet(Func<Report> job)
    {
        if (_outputs.Count > 0 || arguments.Has(grammar.Json) || arguments.Has(grammar.Full))
        {
            _delivery.Deliver([], job);
        }
        else
        {
            CsvWriter.Write(job().Records!.Value, Words, streams.Output);
        }
    }

    private void WriteInto(string folder, List<(string Name, Report Report)> reports, IReadOnlyList<string> inputs)
    {
        OutputFile.WriteInto(folder, reports, inputs);
        _delivery.Tell(Words["output.written-into", reports.Count, folder]);
    }

    private LabRequest Request(IReadOnlyList<string> settings) => new()
    {
        Rig = arguments.Last(grammar.Rig),
        Settings = settings,
        Limits = arguments.All(grammar.Limit),
        Runs = arguments.Last(grammar.Runs),
        Draws = arguments.Last(grammar.MonteCarlo),
        Sheet = new SheetOptions
        {
            Worksheet = arguments.Last(grammar.Sheet),
            Encoding = arguments.Last(grammar.Encoding),
            Rows = arguments.Last(grammar.Rows),
            Decimal = arguments.Last(grammar.Decimal),
            Columns = arguments.All(grammar.Column),
        },
    };
}
