using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>The <c>name=value</c> words of <c>calc</c>, read.</summary>
internal sealed class TypedQuestion : TypedSettings
{
    private readonly RelationOption[] _options;

    /// <exception cref="InputException">With every fault that there is in them.</exception>
    public TypedQuestion(Relation relation, IEnumerable<string> settings, CalcRequest request, Phrasebook words)
        : base(new VariableNames(relation.Id, [.. relation.Variables.Union(Lookups.VariablesOf(relation))], words), request)
    {
        (Question, _options) = (new Question(relation, Given) { Asked = Asked }, [.. RelationOptions.Of(relation)]);
        ReadAll(settings);
    }

    public Question Question { get; private set; }

    /// <summary>Whether it only names a relation and its options, and so asks to have them explained.</summary>
    public bool IsEmpty => Question is { Given: [], Asked: [], Fluid: null, Surface: null, Wall: null, Fittings: [] };

    protected override IEnumerable<string> OptionNames => _options.Select(option => option.Name);

    /// <summary>Adds givens whose numbers will come later, after those that were typed.</summary>
    public void Expect(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            Given.Add(Named(name, ""));
        }
    }

    protected override bool ReadOption(string name, string text)
    {
        RelationOption? option =
            Array.Find(_options, each => each.Name.TrimEnd('s').Equals(name.TrimEnd('s'), StringComparison.OrdinalIgnoreCase));
        Question = option?.Apply(Question, text) ?? Question;
        return option is not null;
    }
}
