using Gradeline.Core.Formulas;
using Gradeline.Core.Units;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>How tightly a formula holds together, loosest first.</summary>
internal enum Binding
{
    Sum,
    Product,
    Power,
    Atom,
}

/// <summary>A formula in a workbook's notation, with only the functions that Excel 2016 and LibreOffice share.</summary>
internal readonly record struct CellFormula(string Text, Binding Binding = Binding.Atom)
{
    /// <summary>Excel refuses a file with a longer one.</summary>
    public const int Longest = 8192;

    public static CellFormula Of(double number) => new(TabCell.Digits(number), number < 0 ? Binding.Sum : Binding.Atom);

    public static CellFormula Of(string text) => new($"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");

    /// <param name="expression">What to compute.</param>
    /// <param name="fetch">Gives a symbol's value in SI.</param>
    public static CellFormula Of(Expr expression, Func<Symbol, CellFormula> fetch) => expression switch
    {
        Constant { Value: Math.PI } => Call("PI"),
        Constant constant => Of(constant.Value),
        Symbol symbol => fetch(symbol),
        Binary binary => Of(binary.Left, fetch).With(binary.Operator, Of(binary.Right, fetch)),

        // A spreadsheet reads -x^2 as (-x)^2.
        Call call when call.Function == Function.Negate => new("-" + Of(call.Argument, fetch).Within(Binding.Atom), Binding.Sum),
        Call call => Call(NameOf(call.Function), Of(call.Argument, fetch)),
        _ => throw new ArgumentException($"Unknown node {expression.GetType().Name}.", nameof(expression)),
    };

    public static CellFormula Of<T>(Decision<T> decision, Func<T, CellFormula> outcome, Func<Symbol, CellFormula> fetch)
        where T : class => decision.Fold(outcome, (test, then, otherwise) =>
        {
            string sign =
                test.Inequality switch { Inequality.Less => "<", Inequality.AtMost => "<=", Inequality.Greater => ">", _ => ">=" };
            return Call("IF", new CellFormula(Of(test.Left, fetch).Text + sign + Of(test.Right, fetch).Text), then, otherwise);
        });

    public static CellFormula Call(string function, params IEnumerable<CellFormula> arguments) =>
        new($"{function}({string.Join(',', arguments.Select(argument => argument.Text))})");

    /// <summary>Its value in SI, if it is now in this unit.</summary>
    public CellFormula From(Unit unit) => Times(unit.Factor).Plus(unit.Offset);

    /// <summary>Its value in this unit, if it is now in SI.</summary>
    public CellFormula Into(Unit unit) => Plus(-unit.Offset).Times(1 / unit.Factor);

    /// <summary>The brackets keep the tree's own order of operations, and with it the rounding.</summary>
    public CellFormula With(Operator operation, CellFormula right) => operation switch
    {
        // A formula multiplies by 1 K or the like to balance its dimensions, which a cell has no need of.
        Operator.Multiply or Operator.Divide when right.Text == "1" => this,
        Operator.Multiply when Text == "1" => right,
        Operator.Add => new($"{Text}+{right.Within(Binding.Product)}", Binding.Sum),
        Operator.Subtract => new($"{Text}-{right.Within(Binding.Product)}", Binding.Sum),
        Operator.Multiply => new($"{Within(Binding.Product)}*{right.Within(Binding.Power)}", Binding.Product),
        Operator.Divide => new($"{Within(Binding.Product)}/{right.Within(Binding.Power)}", Binding.Product),
        _ => new($"{Within(Binding.Atom)}^{right.Within(Binding.Atom)}", Binding.Power),
    };

    private static string NameOf(Function function) => function.Name switch
    {
        "√" => "SQRT",
        "lg" => "LOG10",
        "abs" or "sign" or "ln" or "exp" or "sin" or "cos" or "tan" or "tanh" => function.Name.ToUpperInvariant(),
        "arcsin" or "arccos" or "arctan" => "A" + function.Name[3..].ToUpperInvariant(),
        _ => throw new ArgumentException($"No spreadsheet name for {function.Name}.", nameof(function)),
    };

    private string Within(Binding least) => Binding >= least ? Text : $"({Text})";

    private CellFormula Plus(double term) => term == 0 ? this : With(term > 0 ? Operator.Add : Operator.Subtract, Of(Math.Abs(term)));

    /// <summary>People write /1000 and not *0.001.</summary>
    private CellFormula Times(double factor) =>
        factor == 1 ? this
        : factor < 1 && TabCell.Digits(1 / factor).Length <= TabCell.Digits(factor).Length + 2 ? With(Operator.Divide, Of(1 / factor))
        : With(Operator.Multiply, Of(factor));
}
