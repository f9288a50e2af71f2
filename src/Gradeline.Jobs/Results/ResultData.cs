using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Results;

/// <summary>The pieces of JSON that every command writes alike.</summary>
internal static class ResultData
{
    /// <summary>An enumeration's member as JSON and the catalogues spell it: NotNeeded is not-needed.</summary>
    public static string Word(Enum member) =>
        string.Concat(member.ToString().Select((letter, i) => (char.IsUpper(letter) && i > 0 ? "-" : "") + char.ToLowerInvariant(letter)));

    public static DataObject Quantity(Symbol symbol, Uncertain value) =>
        new() { ["value"] = value.Value, ["unit"] = symbol.Kind.SiName, ["u"] = value.StandardUncertainty };

    public static void AddBudget(DataObject quantity, Uncertain value)
    {
        (quantity["U95"], quantity["dof"], quantity["limit"]) = (value.Margin, value.DegreesOfFreedom, value.LimitError);
        quantity["budget"] = value.Budget.Select(line =>
            new DataObject { ["name"] = line.Source.Quantity?.Name, ["basis"] = Word(line.Source.Basis), ["u"] = line.Size });
    }

    public static DataObject Values(ISolution solution)
    {
        DataObject values = [];
        foreach (Symbol symbol in solution.Known)
        {
            DataObject quantity = Quantity(symbol, solution[symbol]);
            if (solution[symbol].IsExact)
            {
                quantity.Remove("u");
            }
            else
            {
                AddBudget(quantity, solution[symbol]);
            }

            values[symbol.Name] = quantity;
        }

        return values;
    }
}
