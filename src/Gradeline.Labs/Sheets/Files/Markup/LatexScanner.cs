namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Takes commands and their arguments off LaTeX source. A group that never closes runs to the end.</summary>
internal sealed class LatexScanner(string source)
{
    private const int LongestOption = 200;

    public int Position { get; set; }

    public bool AtEnd => Position >= source.Length;

    /// <summary>The character at the position; zero at the end.</summary>
    public char Next => AtEnd ? '\0' : source[Position];

    public string Since(int start) => source[start..Position];

    /// <summary>Takes a backslash and the name after it, which is a run of letters or any one other character.</summary>
    public string TakeCommand()
    {
        Position++;
        int start = Position;
        while (char.IsAsciiLetter(Next))
        {
            Position++;
        }

        if (Position == start && !AtEnd)
        {
            Position++;
        }

        return Since(start);
    }

    /// <summary>Takes an argument: a group without its braces, a command, or one character.</summary>
    public string TakeArgument()
    {
        SkipSpaces();
        int start = Position;
        if (Next == '\\')
        {
            TakeCommand();
            return Since(start);
        }

        if (Next != '{')
        {
            Position += AtEnd ? 0 : 1;
            return Since(start);
        }

        for (int depth = 0; !AtEnd;)
        {
            char letter = source[Position];
            Position = Math.Min(Position + (letter == '\\' ? 2 : 1), source.Length);
            if (letter == '{')
            {
                depth++;
            }
            else if (letter == '}' && --depth == 0)
            {
                return source[(start + 1)..(Position - 1)];
            }
        }

        return Since(start + 1);
    }

    /// <summary>Skips arguments, with the options in brackets before each.</summary>
    public void SkipArguments(int count)
    {
        for (int i = 0; i < count; i++)
        {
            SkipOptions();
            TakeArgument();
        }
    }

    /// <summary>Skips a star and any options in brackets.</summary>
    public void SkipOptions()
    {
        TrySkip('*');
        while (TrySkipEnclosed('[', ']'))
        {
        }
    }

    /// <summary>Skips an option such as [2pt] after \\ or a rule. Brackets that hold no number are text, such as a unit.</summary>
    public void SkipLength()
    {
        TrySkip('*');
        if (source.AsSpan(Position) is ['[', '-' or '.' or '\\' or (>= '0' and <= '9'), not (']' or '/'), ..])
        {
            TrySkipEnclosed('[', ']');
        }
    }

    public bool TrySkipEnclosed(char opening, char closing)
    {
        if (Next != opening)
        {
            return false;
        }

        int length = source.AsSpan(Position, Math.Min(LongestOption, source.Length - Position)).IndexOf(closing);
        Position += length + 1;
        return length >= 0;
    }

    public bool TrySkip(char letter)
    {
        bool isNext = Next == letter;
        Position += isNext ? 1 : 0;
        return isNext;
    }

    public void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
        {
            Position++;
        }
    }

    /// <summary>Moves past the next occurrence of a text, or to the end.</summary>
    public void SkipPast(string text)
    {
        int found = source.IndexOf(text, Position, StringComparison.Ordinal);
        Position = found < 0 ? source.Length : found + text.Length;
    }

    /// <summary>After \begin, takes the environment's name and skips its arguments.</summary>
    public string TakeEnvironment()
    {
        string name = TakeArgument();
        SkipOptions();
        SkipArguments(LatexCommands.ArgumentsOfEnvironment(name));
        return name;
    }
}
