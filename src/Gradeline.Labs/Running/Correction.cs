using Gradeline.Core.Uncertainty;

namespace Gradeline.Labs.Running;

/// <summary>
/// A limit on a computed quantity, such as 2 % on a weir's flow. As in GUM 4.1, it is a correction whose value is zero and
/// whose uncertainty is not, applied in a step of its own.
/// </summary>
internal sealed class Correction
{
    private readonly Symbol _error;
    private readonly Limit _limit;
    private readonly Uncertain? _shared;

    public Correction(Symbol quantity, Limit limit, bool isShared)
    {
        (_limit, _error) = (limit, new Symbol(quantity.Name, limit.IsRelative ? Kind.Number : quantity.Kind, Domain.Signed));
        Step = quantity.Is(limit.IsRelative ? quantity * (1 + _error) : quantity + _error);
        _shared = isShared ? Error(shared: true) : null;
    }

    public Formula Step { get; }

    public void AddTo(Run run) => run.Estimates[_error] = _shared ?? Error(shared: false);

    private Uncertain Error(bool shared) =>
        Uncertain.From(0, Source.FromLimit(_limit.IsRelative ? _error : Step.Target, _limit.Size, Basis.Limit, shared));
}
