namespace Gradeline.Labs.Declaring;

/// <summary>Keeps a declaration's lists flat: <c>[always, .. Only.If(condition, sometimes)]</c>.</summary>
internal static class Only
{
    public static IEnumerable<T> If<T>(bool condition, params T[] items) => condition ? items : [];
}
