using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;

namespace Gradeline.Core.Solving;

/// <summary>A variable of a system, and where its value may be looked for.</summary>
/// <param name="Symbol">Its name, kind and sign.</param>
/// <param name="MayBeZero">Whether zero is among its values, whatever the symbol's own domain says.</param>
/// <param name="Span">The only values that it can take, for one such as an angle.</param>
internal sealed record Variable(Symbol Symbol, bool MayBeZero, Interval? Span = null)
{
    public bool Admits(double value) => (value == 0 ? MayBeZero : Symbol.Admits(value)) && Span?.Contains(value) != false;
}

/// <summary>Numbers a system's variables, so that their values can lie in an array and expressions can be compiled against it.</summary>
internal sealed class Slots(IReadOnlyList<Variable> variables)
{
    /// <summary>A difference this much smaller than its terms is rounding, and is taken as zero.</summary>
    private const double Noise = 1e-13;

    private readonly Symbol[] _symbols = [.. variables.Select(variable => variable.Symbol)];

    public IReadOnlyList<Symbol> Symbols => _symbols;

    /// <summary>The pairs such as d1 and d2. When two are equal more may cancel, as the velocity heads do in a pipe of one bore.</summary>
    public IReadOnlyList<(int First, int Second)> Twins => field ??=
    [
        .. _symbols.Where(symbol => symbol.Name.EndsWith('1'))
            .Select(symbol =>
                (First: Of(symbol), Second: Named(symbol.Name[..^1] + '2') is { } twin && twin.Kind == symbol.Kind ? Of(twin) : -1))
            .Where(pair => pair.Second >= 0),
    ];

    public Variable this[int slot] => variables[slot];

    public static double Difference(double a, double b) => Math.Abs(a - b) < Noise * Math.Abs(a) ? 0 : a - b;

    /// <summary>Negative for a symbol that is not among them.</summary>
    public int Of(Symbol symbol)
    {
        int slot = _symbols.Length - 1;
        while (slot >= 0 && _symbols[slot] != symbol)
        {
            slot--;
        }

        return slot;
    }

    public Symbol? Named(string name) => Array.Find(_symbols, symbol => symbol.Name == name);

    public Mask Of(IEnumerable<Symbol> symbols) => Mask.Of(symbols.Select(Of));

    public IEnumerable<Symbol> In(Mask mask) => mask.Members.Select(slot => _symbols[slot]);

    public IValues Over(double[] values) => new View(this, values);

    /// <summary>A search evaluates the same few trees many times, and closures over slots spare it every look-up.</summary>
    public Func<double[], double> Compile(Expr expression)
    {
        switch (expression)
        {
            case Symbol symbol:
                int slot = Of(symbol);
                return values => values[slot];
            case Call call:
                (Func<double, double> apply, Func<double[], double> argument) = (call.Function.Apply, Compile(call.Argument));
                return values => apply(argument(values));
            case Binary binary:
                Func<double[], double> a = Compile(binary.Left), b = Compile(binary.Right);
                return binary.Operator switch
                {
                    Operator.Add => values => Difference(a(values), -b(values)),
                    Operator.Subtract => values => Difference(a(values), b(values)),
                    Operator.Multiply => values => a(values) * b(values),
                    Operator.Divide => values => a(values) / b(values),
                    _ => values => binary.Apply(a(values), b(values)),
                };
            default:
                double constant = ((Constant)expression).Value;
                return _ => constant;
        }
    }

    private sealed class View(Slots slots, double[] values) : IValues
    {
        public double this[Symbol symbol] => values[slots.Of(symbol)];
    }
}
