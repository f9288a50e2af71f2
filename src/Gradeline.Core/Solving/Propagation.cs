using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using MathNet.Numerics.LinearAlgebra;

namespace Gradeline.Core.Solving;

/// <summary>Carries the givens' uncertainties along the steps that led to a solution.</summary>
internal static class Propagation
{
    private static readonly Symbol Misclosure = new(nameof(Misclosure), Kind.Number, Domain.Signed);

    public static Estimates Through(State solution, IReadOnlyDictionary<Symbol, Uncertain> givens)
    {
        Estimates estimates = new(solution.Slots.Symbols.Count);
        foreach (Symbol symbol in solution.Known)
        {
            estimates[symbol] = givens.GetValueOrDefault(symbol) ?? solution[symbol];
        }

        foreach (Step step in solution.Steps.Where(step => step.Block.Finds.Meets(solution.Inexact)))
        {
            if (step.ClosedForm is { } form)
            {
                Assign(estimates, form);
            }
            else
            {
                Search(estimates, step.Block, [.. step.Block.Tears.Select(tear => solution.Slots.Symbols[tear])]);
            }

            Array.ForEach(step.Block.Chain, link => Assign(estimates, link));
        }

        return estimates;
    }

    /// <summary>The left side less the right.</summary>
    public static Uncertain Residual(Estimates estimates, Equation equation) =>
        estimates.Evaluate(Misclosure.Is(equation.Left - equation.Right));

    /// <summary>The solver's own value stands, since it has been rid of rounding.</summary>
    private static void Assign(Estimates estimates, Assignment link) =>
        estimates[link.Formula.Target] = Uncertain.Linear(estimates[link.Formula.Target].Value, [estimates.Evaluate(link.Formula)], [1]);

    /// <summary>
    /// By the implicit function theorem: the tears move so as to undo what the givens' errors do to the closing equations. The
    /// slopes against the tears are read off a probe of error put on each.
    /// </summary>
    private static void Search(Estimates estimates, Block block, Symbol[] tears)
    {
        Source[] probes = Array.ConvertAll(tears, tear => new Source(tear, Basis.Certificate, 1));
        foreach ((Symbol tear, Source probe) in tears.Zip(probes))
        {
            estimates[tear] = Uncertain.From(estimates[tear].Value, probe);
        }

        Array.ForEach(block.Chain, link => Assign(estimates, link));
        Uncertain[] residuals = Array.ConvertAll(block.Closings, closing => Residual(estimates, closing));
        Matrix<double> undoing = -Matrix<double>.Build.Dense(tears.Length, tears.Length, (row, column) =>
            residuals[row].Components.ToArray().Where(part => part.Source == probes[column]).Sum(part => part.Size)).Inverse();
        Uncertain[] errors = Array.ConvertAll(residuals, residual => residual.Keeping(source => !probes.Contains(source)));
        foreach ((int row, Symbol tear) in tears.Index())
        {
            estimates[tear] = Uncertain.Linear(estimates[tear].Value, errors, undoing.Row(row).ToArray());
        }
    }
}
