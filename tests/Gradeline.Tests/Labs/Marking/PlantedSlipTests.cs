using Gradeline.Core.Formulas;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Tests.Labs.Virtual;

namespace Gradeline.Tests.Labs.Marking;

public class PlantedSlipTests
{
    private const int Slips = 100;

    [Theory]
    [MemberData(nameof(Benches.Experiments), MemberType = typeof(Benches))]
    public void Right_work_to_three_figures_raises_no_alarm(string id) => Assert.All(Class(id, 20), student =>
    {
        MarkedSheet marked = student.HandIn(run => student.Work(run));
        Assert.True(marked.Cells >= student.Runs.Count);
        Assert.Empty(marked.Mistakes.Select(Told));
    });

    [Theory]
    [MemberData(nameof(Benches.Experiments), MemberType = typeof(Benches))]
    public void A_slip_is_found_once_at_its_step_with_its_cause(string id)
    {
        (Random random, List<Student> students, List<string> missed) = (new(8), Class(id, 4), []);
        int first = 0;
        for (int planted = 0; planted < Slips;)
        {
            Student student = students[random.Next(students.Count)];
            (Run run, Symbol at) = (student.Runs[random.Next(student.Runs.Count)], student.Columns[random.Next(student.Columns.Length)]);
            Planted slip = Planted.All[random.Next(Planted.All.Length)];

            // A slip that moves its cell by less than a tenth could pass for rounding. A deviation may be nothing but rounding.
            if (!Student.Steps(run).Any(step => step.Target == at) || student.Work(run, at, slip) is not { } wrong
                || !(Math.Abs((wrong[at] / student.Work(run)[at]) - 1) > 0.1) || IsLostInRounding(run, at))
            {
                continue;
            }

            planted++;
            IReadOnlyList<Mistake> found = student.HandIn(each => each == run ? wrong : student.Work(each)).Mistakes;
            first += found is [var one] && (one.Name, one.Cause) == (at.Name, slip.Cause) ? 1 : 0;

            // Half a bore and a lost 2 may give the very same number. The hint then names both.
            if (found is not [var only] || (only.Run.Index, only.Name) != (run.Index, at.Name) || !only.Causes.Take(2).Any(cause => cause.Code == slip.Cause))
            {
                missed.Add($"{slip.Cause} in {at} of run {run.Label}: {string.Join("; ", found.Select(Told))}");
            }
        }

        TestContext.Current.SendDiagnosticMessage($"{id}: {Slips - missed.Count} found, {first} with the cause named first");
        Assert.True(missed.Count <= 0.05 * Slips, string.Join('\n', missed));
    }

    private static bool IsLostInRounding(Run run, Symbol at) => at.Domain == Domain.Signed && Math.Abs(run[at]) < run.Estimates[at].Margin;

    private static string Told(Mistake mistake) =>
        $"{mistake.Name} of run {mistake.Run.Label}, {mistake.Cell?.Value} for {mistake.Expected:G4} ({string.Join(", ", mistake.Causes.Select(cause => cause.Code))})";

    private static List<Student> Class(string id, int size) =>
        [.. Benches.Class(id, "", size).Select(each => new Student(ExperimentList.Find(id), each.File))];
}
