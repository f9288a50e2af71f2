namespace Gradeline.Labs.Sheets.Files;

/// <summary>What a CSV file holds where Excel took a number such as 5.10 for a date: 05.окт, 5-Oct or Oct-05.</summary>
internal static class DateText
{
    /// <summary>Their short names in English, Ukrainian and Russian, then those that differ in German, Polish and Spanish.</summary>
    private const string Months =
        " jan feb mar apr may jun jul aug sep sept oct nov dec"
        + " січ лют бер кві квіт тра трав чер черв лип сер серп вер жов жовт лис лист гру груд"
        + " янв фев февр мар март апр май мая июн июнь июл июль авг сен сент окт ноя нояб дек"
        + " mrz mär mai okt dez sty lut kwi maj cze lip sie wrz paź lis gru ene abr ago dic ";

    private const int Longest = 10;

    public static bool IsDate(string text)
    {
        int mark = text.Length <= Longest ? text.AsSpan().IndexOfAny('.', '-') : -1;
        if (mark < 0)
        {
            return false;
        }

        ReadOnlySpan<char> before = text.AsSpan(0, mark);
        ReadOnlySpan<char> after = text.AsSpan(mark + 1).Trim(". ");
        return (IsMonth(after) && IsDayOrYear(before)) || (IsMonth(before) && IsDayOrYear(after));
    }

    private static bool IsDayOrYear(ReadOnlySpan<char> text) => text.Length is 1 or 2 && !text.ContainsAnyExceptInRange('0', '9');

    private static bool IsMonth(ReadOnlySpan<char> text) =>
        text.Length is 3 or 4 && char.IsLetter(text[0]) && Months.Contains($" {text} ", StringComparison.OrdinalIgnoreCase);
}
