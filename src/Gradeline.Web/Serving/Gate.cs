using System.Threading.RateLimiting;
using Gradeline.Core.Text;
using Microsoft.AspNetCore.Http;

namespace Gradeline.Web.Serving;

/// <summary>A request that is past one of the page's limits.</summary>
internal sealed class RefusedException(int status, Message reason) : Exception(reason.Key)
{
    public int Status => status;

    public Message Reason => reason;
}

/// <summary>Lets a few jobs run at once, each for a limited time, and the rest wait their turn.</summary>
internal sealed class Gate(WebLimits limits) : IDisposable
{
    private readonly ConcurrencyLimiter _turns = new(new() { PermitLimit = limits.RunsAtOnce, QueueLimit = limits.RunsWaiting });

    public WebLimits Limits => limits;

    /// <param name="job">Gets a token that says when to give up. One that cannot stop keeps its turn until it ends.</param>
    /// <param name="left">Says that the user has gone, or has cancelled.</param>
    /// <exception cref="RefusedException">Too many are waiting, or it takes too long.</exception>
    public async Task<T> Run<T>(Func<CancellationToken, T> job, CancellationToken left)
    {
        RateLimitLease turn = await _turns.AcquireAsync(1, left);
        if (!turn.IsAcquired)
        {
            throw new RefusedException(StatusCodes.Status503ServiceUnavailable, new Message("web.busy"));
        }

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(left);
        patience.CancelAfter(limits.RunTime);
        CancellationToken stop = patience.Token;
        T Work()
        {
            using (turn)
            {
                return job(stop);
            }
        }

        try
        {
            // On a thread of its own, so that the server's stay free to answer.
            return await Task.Factory.StartNew(
                Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).WaitAsync(stop);
        }
        catch (OperationCanceledException) when (!left.IsCancellationRequested)
        {
            throw new RefusedException(StatusCodes.Status503ServiceUnavailable, new Message("web.too-long", limits.RunTime.TotalSeconds));
        }
    }

    public void Dispose() => _turns.Dispose();
}
