using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Jobs.Asking;

/// <summary>The experiment that a sheet or a class of sheets is of, where the user did not name it.</summary>
/// <param name="Experiment">What was recognised.</param>
/// <param name="Note">Tells the user so.</param>
internal sealed record Recognition(Experiment Experiment, Message Note)
{
    /// <summary>So many sheets of a class vote, since recognising one costs several times as much as marking it.</summary>
    private const int SampleSize = 5;

    /// <summary>Another sample is taken only if no sheet of the last was recognised.</summary>
    private const int MostSamples = 3;

    /// <exception cref="InputException">It is of no experiment, or could be of several, or the request does not suit it.</exception>
    public static Recognition Of(SheetFile file, LabRequest request)
    {
        Workbook workbook = new(file, request.Sheet);
        Experiment experiment;
        try
        {
            experiment = new Recogniser(workbook, request).Recognise().Experiment;
        }
        catch (InputException refusal) when (refusal is not QuestionException)
        {
            RefuseUnsuitedRequest(workbook, request);
            throw;
        }

        return new Recognition(experiment, new Message("read.recognised", Recogniser.TitleOf(experiment), experiment.Id));
    }

    /// <summary>The experiment that most of a sample of the sheets are of.</summary>
    /// <exception cref="InputException">None was recognised. The problems are the first sheet's.</exception>
    public static Recognition OfMost(IReadOnlyList<Func<SheetFile>> sheets, LabRequest request)
    {
        int step = (sheets.Count + SampleSize - 1) / SampleSize;
        for (int first = 0; sheets.Count > 1 && first < Math.Min(step, MostSamples); first++)
        {
            List<Func<SheetFile>> sample = [.. sheets.Where((_, at) => at % step == first)];
            List<Experiment> votes = [.. sample.AsParallel().AsOrdered().Select(open => Vote(open, request)).OfType<Experiment>()];
            if (votes.Count > 0)
            {
                Experiment commonest = votes.CountBy(vote => vote).MaxBy(count => count.Value).Key;
                return new Recognition(commonest, new Message("marking.recognised", Recogniser.TitleOf(commonest), commonest.Id));
            }
        }

        return Of(sheets[0](), request);
    }

    private static Experiment? Vote(Func<SheetFile> open, LabRequest request)
    {
        try
        {
            return new Recogniser(new Workbook(open(), request.Sheet), request).Recognise().Experiment;
        }
        catch (InputException)
        {
            // Marking names the sheet and its problem.
            return null;
        }
    }

    /// <summary>A mistyped setting rules out every experiment. The sheet's own experiment says best what is wrong with it.</summary>
    private static void RefuseUnsuitedRequest(Workbook workbook, LabRequest request)
    {
        LabRequest bare = new() { Sheet = request.Sheet with { Columns = [] } };
        Experiment experiment;
        try
        {
            experiment = new Recogniser(workbook, bare).Recognise().Experiment;
        }
        catch (InputException)
        {
            return;
        }

        _ = new SheetReader(experiment, workbook, request);
    }
}
