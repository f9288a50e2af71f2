using Gradeline.Core.Units;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>Where a quantity stands in the workbook, and in which unit.</summary>
internal sealed record Spot(string Tab, CellRange Cells, Unit Unit)
{
    /// <summary>It serves every run, so a formula that is copied down must keep pointing at it.</summary>
    public bool IsShared { get; init; }

    public CellFormula Reference(string from) =>
        new((from == Tab ? "" : CellRange.Prefix(Tab)) + (IsShared ? Cells.Absolute : Cells.ToString()));

    /// <summary>Its value in SI, for a formula on the given tab. Several cells are repeats.</summary>
    public CellFormula Value(string from) =>
        (Cells.Columns > 1 ? CellFormula.Call("AVERAGE", Reference(from)) : Reference(from)).From(Unit);

    /// <summary>Its value in any unit.</summary>
    public CellFormula In(Unit unit, string from) =>
        (unit.Factor, unit.Offset, Cells.Columns) == (Unit.Factor, Unit.Offset, 1) ? Reference(from) : Value(from).Into(unit);
}
