using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;

namespace Gradeline.Core.Relations;

/// <summary>One model solved for one set of numbers.</summary>
internal sealed class Attempt
{
    public Attempt(Model model, Givens givens, IEnumerable<Symbol> asked, State? start = null)
    {
        Endings endings = model.System.Solve(start ?? givens.On(model));
        (Model, Obstacles) = (model, endings.Obstacles);
        All = endings.Solutions.ConvertAll(state => new Candidate(state, model.PassedBy(state), givens.Inexact));
        Best = All.FindAll(each => !each.Passes(Strictness.Required)) is [_, ..] physical ? Sifting.Best(physical, asked) : [];
    }

    public Model Model { get; }

    public List<Obstacle> Obstacles { get; }

    /// <summary>Every solution of the equations, physical or not.</summary>
    public List<Candidate> All { get; }

    /// <summary>Those to report, the smallest first. Empty when none is physical.</summary>
    public List<Candidate> Best { get; }
}
