using System.Text;
using Gradeline.Core.Drawings;
using Gradeline.Core.Text;
using Gradeline.Jobs.Labs;
using Gradeline.Jobs.Templates;
using Gradeline.Labs;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Experiments.Losses;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Schematics;

public class SchematicTests
{
    /// <summary>Each way to measure flow: its constants and columns, its readings, and its lettering.</summary>
    private static readonly (string Headings, string Readings, string Lettering)[] Flows =
    [
        ("Q [L/s]", "0.2", "flow meter"),
        ("volume [L],time [s]", "6,30", "measuring vessel"),
        ("water mass [kg],time [s]", "6,30", "scales"),
        ("meter1 [L],meter2 [L],time [s]", "100,106,30", "water meter"),
        ("rise [mm],A_tank [m2],time [s]", "60,0.1,30", "measuring tank"),
        ("h_weir [mm]", "29", "weir"),
    ];

    /// <summary>An experiment, a sheet less its flow, and what its schematic must then be lettered with.</summary>
    public static TheoryData<string, string, string> Benches => new()
    {
        { "pipe-friction", "d [mm],L [m],dh [mm],h_local [mm]\n16,2,200,10", "piezometer|Δh|valve" },
        { "pipe-friction", "d [mm],L [m],p1 [kPa],p2 [kPa]\n16,2,30,28", "gauge|p1|p2" },
        { "pipe-friction", "d [mm],L [m],dp [kPa]\n16,2,2", "differential manometer|Δp" },
        { "pipe-friction", "d [mm],L [m],h_man [mm],rho_man [kg/m3]\n16,2,16,13550", "differential manometer|h_man" },
        { "local-losses", "fitting,d [mm],L1 [m],L2 [m],dh [mm]\ntee,16,0.1,0.1,90\nmy filter,16,0.1,0.1,90", "tee|L1|L2" },
        { "local-losses", "spans,d [mm],p1 [kPa],p2 [kPa],p3 [kPa],p4 [kPa]\nelbow; -; cock,16,9,8,7,6", "p4|1–2: elbow" },
        { "flow-meter", "device,d1 [mm],d2 [mm],h_man [mm],rho_man [kg/m3]\norifice,26,14,16,13550\nnozzle,26,14,7,13550", "nozzle|d1|d2" },
        { "flow-regimes", "d [mm]\n16", "dye" },
        { "velocity-profile", "d [mm],r [mm],dp [Pa]\n17,0,600\n17,4,500\n17,7,300", "Pitot tube|Δp" },
        { "velocity-profile", "d [mm],r [mm],dh [mm]\n17,-4,50\n17,0,60\n17,7,30", "Pitot tube|Δh" },
        { "bernoulli", "x [mm],d [mm],z [mm],h [mm]\n0,25,90,300\n10,14,80,200\n20,12,70,120\n400,25,0,250", "datum|z|4" },
        { "bernoulli", "d1 [mm],d2 [mm],p1 [kPa],p2 [kPa]\n25,14,9,8", "p1|p2" },
        { "cavitation", "d [mm],p1 [kPa],p2 [kPa]\n20,50,8", "p1|p2|vapour bubbles" },
        { "outflow", "nozzle,d [mm],p [kPa],x [mm],y [mm]\ninternal,8,15,400,55\nconoidal,7,15,400,28\ndivergent,10,15,400,130", "p|x|y" },
        { "outflow", "d [mm],H [m],x1 [m],y1 [m],x2 [m],y2 [m],x3 [m],y3 [m]\n8,2,0.4,0.02,0.8,0.085,1.2,0.19", "H|x3|y3" },
        { "pump", "p_out [kPa],p_in [kPa],torque [N*m],speed [rpm]\n200,10,1,2900", "gauge|M" },
        { "weir", "width [mm],h [mm]\n30,24", "b" },
        { "jet-impact", "d [mm],angle [deg],force [N]\n8,30,0.1\n8,90,0.8\n8,135,1.3\n8,180,1.5", "force gauge|θ = 135°" },
        { "jet-impact", "d [mm],target,weight [g],travel [mm],arm [mm],gap [mm]\n8,cup,600,38,150,30", "target" },
    };

    [Theory]
    [MemberData(nameof(Examples.Sheets), MemberType = typeof(Examples))]
    public void An_example_is_drawn_legibly(string sheet) =>
        Draw(Examples.ExperimentOf(sheet), Running(File.ReadAllText(Examples.PathOf(sheet))));

    [Theory]
    [MemberData(nameof(Forms.OnEachRig), MemberType = typeof(Forms))]
    public void A_protocol_is_drawn_legibly(string experiment, string? rig) =>
        Draw(experiment, (id, words) => MakeTemplate.Run(id, rig, [], [], words));

    [Theory]
    [MemberData(nameof(Benches))]
    public void The_drawing_follows_the_sheet(string experiment, string sheet, string lettered)
    {
        foreach ((string headings, string readings, string instrument) in Flows.Where(flow => flow.Lettering != experiment))
        {
            string text = string.Join('\n', sheet.Split('\n').Select((line, row) => $"{line},{(row == 0 ? headings : readings)}"));
            string[] letterings = Draw(experiment, Running(text));
            Assert.All(lettered.Split('|').Append(instrument), expected => Assert.Contains(expected, letterings));
            Assert.DoesNotContain(letterings, Flows.Select(flow => flow.Lettering).Except([instrument, experiment]).Contains);
        }
    }

    [Fact]
    public void Every_fitting_has_a_drawing_of_its_own()
    {
        string[] kinds = [.. LocalLosses.Fitting.Words];
        IEnumerable<string> rows = kinds.Select(kind => kind + kind switch
        {
            "expansion" or "diffuser" => ",14,28,,",
            "contraction" or "confuser" => ",28,14,,",
            "pipe" => ",14,14,1,",
            _ => ",14,14,,",
        });
        string sheet = "Q [L/s],0.2\ndh [mm],100\n\nfitting,d1 [mm],d2 [mm],L [m],note\n" + string.Join('\n', rows);
        Phrasebook words = new(Language.English, "local-losses");
        string[] letterings = Draw("local-losses", Running(sheet));
        Assert.All(kinds, kind => Assert.Contains(words["fitting." + kind].ToString(), letterings));
    }

    [Fact]
    public void A_section_is_drawn_to_its_bore_and_in_its_place()
    {
        const string Sheet = "Q [L/s],0.2\n\nx [mm],d [mm],h [mm]\n0,40,300\n100,20,270\n400,40,290";
        Drawing drawing = Schematic(Running(Sheet)("bernoulli", new Phrasebook(Language.English)));
        Point[][] walls = [.. drawing.Shapes.OfType<Outline>().Take(2).Select(wall => wall.Points.ToArray()[1..^1])];
        double[] bores = [.. walls[0].Zip(walls[1], (top, bottom) => bottom.Y - top.Y)];
        Assert.Equal([1, 0.5, 1], bores.Select(bore => bore / bores[0]));
        Assert.InRange((walls[0][1].X - walls[0][0].X) / (walls[0][2].X - walls[0][0].X), 0.25, 0.33);
    }

    [Fact]
    public void A_gas_runs_into_no_drain() =>
        Assert.DoesNotContain("drain", Draw("pipe-friction", Running("fluid,air\n\nd [mm],L [m],Q [L/s],dp [Pa]\n16,2,2,200")));

    [Fact]
    public void A_report_has_its_schematic_first()
    {
        using Scratch scratch = new();
        string page = File.ReadAllText(Examples.Write("weir.csv", scratch["report.html"]));
        Assert.Matches(@"<b>Figure.1\.</b> The channel and its sharp-crested weir", page);
    }

    private static Func<string, Phrasebook, Report> Running(string sheet) =>
        (id, words) => RunLab.Of(
            LabRunner.Run(ExperimentList.Find(id), new SheetFile("sheet.csv", Encoding.UTF8.GetBytes(sheet)), new LabRequest()), words);

    private static Drawing Schematic(Report report) =>
        report.Sections.Value.SelectMany(section => section.Blocks).OfType<Illustrations>().Single().Drawings.Value.Single();

    /// <summary>Checks the drawing in each language, and returns its letterings in English.</summary>
    private static string[] Draw(string experiment, Func<string, Phrasebook, Report> report)
    {
        Phrasebook english = new(Language.English, experiment);
        Drawing drawing = Schematic(report(experiment, english));
        Assert.Empty(Enum.GetValues<Language>().SelectMany(language => Legibility.Faults(drawing, new Phrasebook(language, experiment))));
        return [.. drawing.Shapes.OfType<Lettering>().Select(lettering => english.Say(lettering.Text).ToString().Replace('\u00A0', ' '))];
    }
}
