using Gradeline.Core.Text;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Web.Labs;

namespace Gradeline.Tests.Web;

public class GridSheetTests
{
    [Fact]
    public void A_grid_comes_back_from_the_page_as_it_went()
    {
        Cell[] cells =
        [
            new("#REF!", CellKind.Error) { IsFormula = true }, new("=A1*2", CellKind.Uncached) { IsFormula = true },
            Cell.Stored(1.5, 2) with { IsFormula = true }, Cell.Typed("1,5") with { IsMergedCopy = true }, Cell.Empty, Cell.Typed("h, mm"),
        ];
        Grid sent = new(new Place(null), [cells, [], []])
        {
            HiddenRows = new HashSet<int> { 2 },
            HiddenColumns = new HashSet<int> { 1, 3 },
            IsDocument = true,
            Positions = [new DocumentPosition(2, 1, 14), null, new DocumentPosition(null, 3, null)],
        };
        Grid back = Assert.Single(GridSheet.Read(GridSheet.Write([sent]).ToJsonString()).ReadGrids());
        Assert.Equal(cells, back.Row(0));
        Assert.Equal(sent.HiddenRows, back.HiddenRows);
        Assert.Equal(sent.HiddenColumns, back.HiddenColumns);
        Assert.Equal(sent.Positions, back.Positions);
        Assert.True(back.IsDocument);
    }

    [Fact]
    public void A_grid_that_was_kept_before_these_members_existed_still_reads()
    {
        const string Kept = """[{"name":"","hidden":false,"separator":";","rows":[["1,5",{"text":"2.50","kind":3,"merged":true}]]}]""";
        Grid grid = Assert.Single(GridSheet.Read(Kept).ReadGrids());
        Assert.Equal([Cell.Typed("1,5"), Cell.Stored(2.5, 2) with { IsMergedCopy = true }], grid.Row(0));
        Assert.Equal((false, 0, 0), (grid.IsDocument, grid.HiddenRows.Count, grid.Positions.Count));
    }

    [Theory]
    [InlineData("""[{"settings":["rig=bench.yaml"]}]""", "gs-2")]
    [InlineData("""[{"settings":[1]}]""", "damaged")]
    [InlineData("{", "damaged")]
    public async Task Answers_that_the_page_would_not_send_are_refused(string answers, string says)
    {
        using Site site = new();
        Assert.Contains(says, await site.Post("/lab/pipe-friction", ("sheet", """[{"rows":[["d [mm]","16"]]}]"""), ("answers", answers)));
    }
}
