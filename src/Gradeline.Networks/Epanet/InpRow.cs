using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>One line of an .inp file. A bad value is noted and stood in for, so that the rest of the file is still checked.</summary>
internal sealed record InpRow(string[] Words, int Line, InpText File)
{
    public string Id => Words[0];

    public int Count => Words.Length;

    public Place Place => File.PlaceOf(Line);

    public Clause Clause => new(Words, Place);

    public string this[int column] => column < Words.Length ? Words[column] : "";

    public void Refuse(Message problem) => File.Faults.Add(problem.At(Place));

    /// <param name="column">Counted from the id, at 0.</param>
    /// <param name="name">The catalogue key of what it is.</param>
    /// <param name="bounds">What it may be.</param>
    /// <param name="otherwise">Its value where the line ends before it. Without this, it must be there.</param>
    public double Number(int column, string name, Bounds bounds = Bounds.Any, double? otherwise = null)
    {
        double? value = column < Words.Length ? InpUnits.Number(Words[column]) : otherwise;
        if (value is { } known && (column >= Words.Length || bounds.Admit(known)))
        {
            return known;
        }

        Refuse(column >= Words.Length ? new Message("network.lacks", Id, new Message(name))
            : new Message("network.bad-value", Id, new Message(name), Words[column], bounds.Describe())
            {
                Sequel = value is null && Words[column].Contains(',') ? new Message("inp.decimal-comma") : null,
            });
        return 1;
    }

    /// <summary>The position of the node or link that a column names.</summary>
    public int? Find(int column, Names names)
    {
        int? found = names.Find(this[column]);
        if (found is null)
        {
            Refuse(column < Words.Length ? names.Unknown(Words[column]) : new Message("network.lacks", Id, new Message("field.node")));
        }

        return found;
    }

    /// <summary>The first of some keywords that a column starts with.</summary>
    public string? Keyword(int column, params string[] choices)
    {
        string? found = Array.Find(choices, this[column].Says);
        if (found is null)
        {
            Refuse(new Message("inp.bad-word", Id, this[column], choices));
        }

        return found;
    }
}
