namespace Gradeline.Labs.Sheets.Files;

/// <summary>Tells the sheets in a folder from the other files there.</summary>
internal static class SheetFinder
{
    private static readonly string[] SheetExtensions = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"];

    /// <summary>Web pages are left out, since those in a class's folder are usually the reports on it.</summary>
    private static readonly string[] DocumentExtensions = [".docx", ".odt", ".md", ".tex"];

    /// <summary>A document counts only if it has a table of numbers, so that notes and covering letters are passed over.</summary>
    public static bool IsSheet(string path)
    {
        string name = Path.GetFileName(path).ToLowerInvariant();
        string extension = Path.GetExtension(name);

        // Office programs leave lock files under such names.
        if (name is ['~' or '.', ..])
        {
            return false;
        }

        if (SheetExtensions.Contains(extension))
        {
            return true;
        }

        return DocumentExtensions.Contains(extension) && name != "readme.md" && MayHoldReadings(path);
    }

    private static bool MayHoldReadings(string path)
    {
        try
        {
            return SheetFile.Load(path).ReadGrids().Any(HasTableOfNumbers);
        }
        catch (InputException)
        {
            // It is listed as unreadable, so that a student's damaged report does not vanish from the class.
            return true;
        }
    }

    private static bool HasTableOfNumbers(Grid grid) =>
        Enumerable.Range(0, grid.Height).Any(row => grid.Row(row).Count(cell => cell is { IsValue: true, IsMergedCopy: false }) >= 2);
}
