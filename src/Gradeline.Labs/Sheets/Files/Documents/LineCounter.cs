namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>Gives the line numbers of positions in a text. It counts on from the last position, so a whole file costs one pass.</summary>
internal sealed class LineCounter(string text)
{
    private int _position;
    private int _line = 1;

    public int LineAt(int position)
    {
        if (position >= _position)
        {
            _line += text.AsSpan(_position..position).Count('\n');
        }
        else
        {
            _line -= text.AsSpan(position.._position).Count('\n');
        }

        _position = position;
        return _line;
    }
}
