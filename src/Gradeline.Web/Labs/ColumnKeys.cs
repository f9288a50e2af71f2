using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Gradeline.Core.Text;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Web.Labs;

/// <summary>
/// Names a sheet's columns in the page's form. A column of the main table goes by its number. Numbers repeat from table to table, so
/// a column of any other goes by a digest of its heading.
/// </summary>
internal sealed class ColumnKeys
{
    private const char HeadingMark = 'h';
    private const int DigestLength = 12;

    private readonly List<Column> _main = [];
    private readonly List<Column> _others = [];

    public ColumnKeys(Experiment experiment, SheetFile file, LabRequest request)
    {
        try
        {
            List<Table> tables = [.. new Workbook(file, request.Sheet).Worksheets.SelectMany(sheet => sheet.Tables)];
            if (tables.Count < 2)
            {
                return;
            }

            Place firstRun = LabRunner.Glance(experiment, file, request).Runs[0].Place;
            List<Table> beside = tables.FindAll(table => table.DataRows.Exists(row => table.Grid.PlaceOf(row, null) == firstRun));
            if (beside.MaxBy(table => table.Merit) is { } main)
            {
                _main = main.Columns;
                _others = [.. tables.Where(table => table != main).SelectMany(table => table.Columns)];
            }
        }
        catch (InputException)
        {
            // The outcome says why.
        }
    }

    public static bool IsNumber(string key) => key is not [HeadingMark, ..];

    public bool IsInOtherTable(Field field) => OtherColumnOf(field) is not null;

    /// <summary>Null for a column that <c>--column</c> cannot name: one of another table, with no heading of its own.</summary>
    public string? KeyOf(Field field)
    {
        if (OtherColumnOf(field) is not { } column)
        {
            return (field.Place?.Column ?? field.Place?.Row ?? 0).ToString(CultureInfo.InvariantCulture);
        }

        bool isInMainToo = _main.Exists(each => each.Label.Text == column.Label.Text);
        return HasOwnHeading(column) && !isInMainToo ? DigestOf(column) : null;
    }

    /// <summary>What follows the equals sign in <c>--column</c>. Null if the heading has since been edited away.</summary>
    /// <param name="key">From the form.</param>
    /// <param name="prefersHeading">Once another table's column is named too, a number might be counted in that table.</param>
    public string? SourceOf(string key, bool prefersHeading)
    {
        if (!IsNumber(key))
        {
            return _others.Find(each => DigestOf(each) == key)?.Label.Text;
        }

        Column? column = _main.Find(each => (each.Index + 1).ToString(CultureInfo.InvariantCulture) == key);
        return prefersHeading && column is not null && HasOwnHeading(column) ? column.Label.Text : "#" + key;
    }

    private static bool HasOwnHeading(Column column) =>
        column.Label.Text != "" && column.Table.Columns.Count(each => each.Label.Text == column.Label.Text) == 1;

    private static string DigestOf(Column column) =>
        HeadingMark + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(column.Label.Text)))[..DigestLength];

    private Column? OtherColumnOf(Field field)
    {
        bool IsIt(Column column) => column.Place == field.Place && column.Label.Text == field.Heading.Text;
        return _main.Exists(IsIt) ? null : _others.Find(IsIt);
    }
}
