namespace Gradeline.Core.Formulas;

internal static class Folding
{
    /// <summary>A decision turned into one value from its leaves up, such as a formula of nested IFs.</summary>
    public static TResult Fold<T, TResult>(
        this Decision<T> decision, Func<T, TResult> leaf, Func<Comparison, TResult, TResult, TResult> fork)
        where T : class
    {
        // Select meets each test after both its branches, and keeps every test whose outcomes differ.
        Stack<TResult> folded = [];
        decision.Select(
            outcome =>
            {
                folded.Push(leaf(outcome));
                return new object();
            },
            test =>
            {
                TResult otherwise = folded.Pop();
                folded.Push(fork(test, folded.Pop(), otherwise));
                return test;
            });
        return folded.Pop();
    }
}
