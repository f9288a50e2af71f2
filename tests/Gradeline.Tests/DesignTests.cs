using System.Reflection;

namespace Gradeline.Tests;

public class DesignTests
{
    [Theory]
    [InlineData("Core", "")]
    [InlineData("Labs", "Core")]
    [InlineData("Reports", "Core")]
    [InlineData("Jobs", "Core Labs Reports")]
    [InlineData("Library", "Core Jobs Labs Reports")]
    public void Dependencies_point_down(string project, string allowed)
    {
        IEnumerable<string> used = Assembly.Load("Gradeline." + project).GetReferencedAssemblies()
            .Select(assembly => assembly.Name!).Where(name => name.StartsWith("Gradeline.", StringComparison.Ordinal));
        Assert.Equal(allowed, string.Join(' ', used.Select(name => name["Gradeline.".Length..]).Order()));
    }

    [Fact]
    public void Core_has_no_static_variables() => Assert.Empty(
        from type in Assembly.Load("Gradeline.Core").GetTypes()
        where !type.FullName!.Contains('<')
        from member in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where !member.IsInitOnly && !member.IsLiteral
        select $"{type.Name}.{member.Name}");
}
