using System.Text;

namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Turns text that is known to be LaTeX into plain text. An unknown command is dropped, and its arguments are kept.</summary>
internal sealed class LatexConverter
{
    /// <summary>Arguments that are nested deeper are left as they were written.</summary>
    private const int MostDepth = 20;

    private readonly LatexScanner _scanner;
    private readonly StringBuilder _text = new();
    private readonly int _depth;
    private readonly bool _isAllLatex;
    private bool _isMath;

    private LatexConverter(string source, bool isAllLatex, int depth)
    {
        _scanner = new LatexScanner(source);
        _isAllLatex = isAllLatex;
        _depth = depth;
    }

    /// <summary>The last few characters, which decide how a power or a fraction is written.</summary>
    private string Tail => _text.ToString(Math.Max(0, _text.Length - 4), Math.Min(4, _text.Length));

    /// <param name="source">The LaTeX.</param>
    /// <param name="isAllLatex">False for ordinary text with some LaTeX in it, where _ ^ ~ and &amp; are special only in math.</param>
    public static string Convert(string source, bool isAllLatex = true) => new LatexConverter(source, isAllLatex, 0).Run().Trim();

    private string Run()
    {
        while (!_scanner.AtEnd)
        {
            if (_scanner.Next == '\\')
            {
                ConvertCommand(_scanner.TakeCommand());
                continue;
            }

            char letter = _scanner.Next;
            _scanner.Position++;
            ConvertCharacter(letter);
        }

        return _text.ToString();
    }

    private void ConvertCharacter(char letter)
    {
        bool isSpecial = _isAllLatex || _isMath || _scanner.Next is '{' or '\\';
        switch (letter)
        {
            case '{' or '}':
                break;
            case '$':
                _scanner.TrySkip('$');
                _isMath = !_isMath;
                break;
            case '^' when isSpecial:
                AppendSuperscript();
                break;
            case '_' when isSpecial:
                _text.Append(NextArgument().Trim());
                break;
            case '~' when isSpecial || Tail is [.., not ' ']:
            case '&' when isSpecial:
            case var _ when char.IsWhiteSpace(letter):
                AppendSpace();
                break;
            default:
                _text.Append(letter);
                break;
        }
    }

    private void ConvertCommand(string command)
    {
        switch (command)
        {
            case "frac" or "dfrac" or "tfrac" or "nicefrac" or "sfrac":
                _text.Append(LinearMath.Fraction(NextArgument(), NextArgument(), Tail));
                break;
            case "sqrt":
                _text.Append("√(").Append(NextArgument()).Append(')');
                break;
            case "textsuperscript":
                AppendSuperscript();
                break;
            case "SI" or "qty":
                _scanner.SkipOptions();
                _text.Append(NextArgument()).Append(' ').Append(NextUnit());
                break;
            case "SIrange" or "qtyrange":
                _scanner.SkipOptions();
                _text.Append(NextArgument()).Append('…').Append(NextArgument()).Append(' ').Append(NextUnit());
                break;
            case "numrange":
                _text.Append(NextArgument()).Append('…').Append(NextArgument());
                break;
            case "si" or "unit":
                _scanner.SkipOptions();
                _text.Append(NextUnit());
                break;
            case "ang":
                _text.Append(NextArgument()).Append('°');
                break;
            case "(" or ")" or "[" or "]":
                _isMath = command is "(" or "[";
                break;
            case "begin":
                _scanner.TakeEnvironment();
                AppendSpace();
                break;
            case "end":
                _scanner.TakeArgument();
                AppendSpace();
                break;
            case "\\" or "toprule" or "midrule" or "bottomrule" or "addlinespace":
                _scanner.SkipLength();
                AppendSpace();
                break;
            case "cmidrule":
                _scanner.SkipOptions();
                _scanner.TrySkipEnclosed('(', ')');
                _scanner.TakeArgument();
                break;
            case "num" or "tablenum" or "makecell" or "thead" or "shortstack" or "makebox" or "caption" or "footnotemark":
                _scanner.SkipOptions();
                break;
            default:
                ConvertSimpleCommand(command);
                break;
        }
    }

    private void ConvertSimpleCommand(string command)
    {
        string? symbol = LatexCommands.SymbolOf(command);
        if (symbol is null)
        {
            _scanner.SkipArguments(LatexCommands.HiddenArgumentsOf(command));
        }
        else if (symbol == " ")
        {
            AppendSpace();
        }
        else
        {
            _text.Append(symbol);
            SkipSpaceThatEndsName(command);
        }
    }

    /// <summary>The space in "\Delta p" only ends the command's name. Those in "\nu = 1" and "16 \pm 1" are kept.</summary>
    private void SkipSpaceThatEndsName(string command)
    {
        if (!char.IsAsciiLetter(command[0]) || Tail is [.., ' ', '±' or '≈' or '×' or '·'])
        {
            return;
        }

        int start = _scanner.Position;
        _scanner.SkipSpaces();
        if (!char.IsLetterOrDigit(_scanner.Next) && _scanner.Next != '\\')
        {
            _scanner.Position = start;
        }
    }

    private void AppendSpace()
    {
        if (_text.Length == 0 || _text[^1] != ' ')
        {
            _text.Append(' ');
        }
    }

    private void AppendSuperscript()
    {
        string raised = LinearMath.Superscript(NextSuperscript(), Tail);
        _text.Append(raised);
        if (raised == "°")
        {
            SkipSpaceThatEndsName("circ");
        }
    }

    /// <summary>People write 10^-6 without braces, and mean the whole number.</summary>
    private string NextSuperscript()
    {
        int start = _scanner.Position;
        if (!_scanner.TrySkip('-'))
        {
            return NextArgument();
        }

        while (char.IsAsciiDigit(_scanner.Next))
        {
            _scanner.Position++;
        }

        return _scanner.Since(start);
    }

    private string NextArgument()
    {
        _scanner.SkipSpaces();
        bool isCommand = _scanner.Next == '\\';
        string argument = _scanner.TakeArgument();

        // In h_\mathrm{f} the command brings its own argument.
        if (isCommand && _scanner.Next == '{')
        {
            argument += "{" + _scanner.TakeArgument() + "}";
        }

        return ConvertNested(argument);
    }

    private string NextUnit() => ConvertNested(SiunitxUnit.Expand(_scanner.TakeArgument()));

    private string ConvertNested(string source) => _depth < MostDepth ? new LatexConverter(source, true, _depth + 1).Run() : source;
}
