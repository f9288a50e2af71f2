using Gradeline.Core.Units;

namespace Gradeline.Core.Formulas;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// <summary>A number written in a formula, in SI.</summary>
internal sealed class Constant(double value) : Expr
{
    public double Value => value;

    public Dimension Dimension { get; init; } = Dimension.None;

    /// <summary>The letter that stands for it, such as π.</summary>
    public string? Glyph { get; init; }

    public override double Evaluate(IValues values) => value;
}

internal sealed class Binary(Operator op, Expr left, Expr right) : Expr
{
    public Operator Operator => op;

    public Expr Left => left;

    public Expr Right => right;

    public override double Evaluate(IValues values) => Apply(left.Evaluate(values), right.Evaluate(values));

    public double Apply(double a, double b) => op switch
    {
        Operator.Add => a + b,
        Operator.Subtract => a - b,
        Operator.Multiply => a * b,
        Operator.Divide => a / b,
        _ => b == 2 ? a * a : Math.Pow(a, b),
    };
}

internal sealed class Call(Function function, Expr argument) : Expr
{
    public Function Function => function;

    public Expr Argument => argument;

    public override double Evaluate(IValues values) => function.Apply(argument.Evaluate(values));
}
