namespace Gradeline.Labs.Sheets.Files;

/// <summary>What spreadsheets write in place of a formula's result when it fails. A CSV file has them in its author's language.</summary>
internal static class ErrorValues
{
    private static readonly string[] Names =
    [
        "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#CALC!", "#ERROR!",
        "#ДЕЛ/0!", "#Н/Д", "#ИМЯ?", "#ПУСТО!", "#ЧИСЛО!", "#ССЫЛКА!", "#ЗНАЧ!", "#ЗНАЧЕН!", "#ПЕРЕНОС!", "#ВЫЧИСЛ!",
        "#ДІЛ/0!", "#ДІЛЕННЯ/0!", "#ІМ'Я?", "#ПОСИЛАННЯ!", "#ЗНАЧЕННЯ!",
        "#NV", "#WERT!", "#BEZUG!", "#ZAHL!", "#N/D", "#¡DIV/0!", "#¡REF!", "#¡VALOR!", "#¡NUM!", "#VALEUR!", "#DZIEL/0!", "#ADR!", "#ARG!",
    ];

    /// <summary>LibreOffice numbers the errors that have no name, as in Err:502.</summary>
    private static readonly string[] Prefixes = ["Err:", "Ошибка:", "Помилка:"];

    public static bool Contains(string text)
    {
        if (text.StartsWith('#'))
        {
            return Names.Contains(text, StringComparer.OrdinalIgnoreCase);
        }

        return text is [.., ':', '5', >= '0' and <= '9', >= '0' and <= '9'] && Prefixes.Contains(text[..^3]);
    }
}
