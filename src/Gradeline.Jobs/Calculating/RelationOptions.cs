using System.Globalization;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Relations;
using Gradeline.Core.Relations.Topics;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;

namespace Gradeline.Jobs.Calculating;

/// <summary>An option of a relation: the words that it takes, and what a word does to the question.</summary>
internal sealed record RelationOption(Option Option, Func<Question, string, Question> Apply)
{
    public string Name => Option.Name;

    /// <summary>Whether the relation declares it, as it does a shape. Fluids, methods and the like are shared.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The catalogue key of what it chooses.</summary>
    public string Meaning => (IsOwn ? "choice." : "setting.") + Name;

    /// <summary>A fluid has none here, though a lab's is water.</summary>
    public string? DefaultWord => Option == Bench.FluidOption ? null : Option.DefaultWord;
}

/// <summary>The words of <c>calc</c> that are no variables. They take the same aliases as in a lab's sheet.</summary>
internal static class RelationOptions
{
    private const int MostOfAFitting = 1000;

    public static readonly Choice<string> Fitting = new("fitting", [.. Fittings.Names], name => name);

    private static readonly Choice<WallMaterial> Wall =
        new("material", WallMaterial.All, material => material.Id) { Naming = material => new Message("wall." + material.Id) };

    public static IEnumerable<RelationOption> Of(Relation relation)
    {
        foreach (Choice choice in relation.Choices)
        {
            yield return Of(choice);
        }

        if (Lookups.TakesFluid(relation))
        {
            yield return Choosing(Bench.FluidOption, (question, fluid) => question with { Fluid = fluid });
        }

        if (relation.Variables.Contains(Quantities.k))
        {
            yield return Choosing(Bench.MaterialOption, (question, material) => question with { Surface = material });
        }

        if (relation.Variables.Contains(Variables.E_wall))
        {
            yield return Choosing(Wall, (question, material) => question with { Wall = material });
        }

        if (Lookups.TakesFittings(relation))
        {
            yield return new RelationOption(
                new Choice<string>("fittings", [.. Fittings.Names], name => name) { Naming = Fitting.NameOf },
                (question, text) => question with { Fittings = [.. question.Fittings, .. text.Split(',', ';', '+').Select(Counted)] });
        }
    }

    private static RelationOption Of(Choice choice)
    {
        bool isMethod = choice == FrictionChoice.Method;
        Choice<Alternative> option = new(choice.Name, choice.Alternatives, alternative => alternative.Word, choice.Alternatives[0])
        {
            Naming = alternative => isMethod
                ? Bench.MethodOption.NameOf(alternative.Word)
                : new Message($"choice.{choice.Name}.{alternative.Word}"),
        };
        RelationOption choosing = Choosing(
            option, (question, alternative) => question with { Chosen = [.. question.Chosen.Except(choice.Alternatives), alternative] });
        return choosing with { IsOwn = !isMethod };
    }

    private static RelationOption Choosing<T>(Choice<T> option, Func<Question, T, Question> apply)
        where T : class =>
        new(option, (question, text) => apply(question, option.Read(text)));

    /// <summary>"elbow", "2*elbow", "2 elbow" or "2xelbow".</summary>
    private static FittingCount Counted(string text)
    {
        string digits = string.Concat(text.Trim().TakeWhile(char.IsAsciiDigit)), name = text.Trim()[digits.Length..];
        int count = digits == "" ? 1 : digits.Length > 4 ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);
        return count is >= 1 and <= MostOfAFitting
            ? new FittingCount(Fitting.Read(name.TrimStart(' ', '*', '×', 'x', 'х')), count)
            : throw new InputException(new Message("calc.fitting-count", text, MostOfAFitting));
    }
}
