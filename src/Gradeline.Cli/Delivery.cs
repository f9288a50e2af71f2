using Gradeline.Core.Text;
using Gradeline.Jobs.Output;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Json;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary>Takes a job's report to the files, the JSON or the terminal that the command line asks for.</summary>
internal sealed class Delivery(Grammar grammar, Arguments arguments, Streams streams)
{
    public void Deliver(IReadOnlyList<string> inputs, Func<Report> job)
    {
        List<OutputFile> files = arguments.All(grammar.Output).ConvertAll(path => new OutputFile(path, inputs));
        Report report = job();
        (List<string> written, List<Message> failures) = OutputFile.WriteAll(files, report);
        bool full = arguments.Has(grammar.Full), printed = !arguments.Has(grammar.Json) && (files.Count == 0 || full);
        if (arguments.Has(grammar.Json))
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
        written.ForEach(name => Tell(report.Words["output.written", name]));

        if (failures.Count > 0)
        {
            throw new InputException(failures);
        }
    }

    /// <summary>Says what was written, unless the output is for a program.</summary>
    public void Tell(RichText news)
    {
        if (!arguments.Has(grammar.Json))
        {
            streams.Print(text => text.Paragraph(news));
        }
    }
}
