using System.Text;

namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Joins runs of formatted text into plain text. A superscript becomes "^3", and a subscript is simply joined: "h1".</summary>
internal sealed class RunText
{
    /// <summary>How much of the text before a superscript decides its meaning.</summary>
    private const int Context = 4;

    private readonly StringBuilder _text = new();

    /// <summary>Editors split one superscript into several runs, so it is collected until it ends.</summary>
    private readonly StringBuilder _raised = new();

    public void Append(string run, bool isSuperscript = false)
    {
        if (isSuperscript)
        {
            _raised.Append(run);
        }
        else if (run != "")
        {
            EndSuperscript();
            _text.Append(run);
        }
    }

    /// <summary>Returns the text so far, and starts again.</summary>
    public string Take()
    {
        EndSuperscript();
        string text = _text.ToString();
        _text.Clear();
        return text;
    }

    private void EndSuperscript()
    {
        if (_raised.Length == 0)
        {
            return;
        }

        string raised = _raised.ToString();
        _raised.Clear();
        int length = Math.Min(Context, _text.Length);
        _text.Append(LinearMath.Superscript(raised, _text.ToString(_text.Length - length, length)));
        if (char.IsWhiteSpace(raised[^1]))
        {
            _text.Append(' ');
        }
    }
}
