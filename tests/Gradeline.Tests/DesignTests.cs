using System.Reflection;

namespace Gradeline.Tests;

public class DesignTests
{
    [Theory]
    [InlineData("Core", "")]
    [InlineData("Networks", "Core")]
    [InlineData("Labs", "Core Networks")]
    [InlineData("Reports", "Core")]
    [InlineData("Jobs", "Core Labs Networks Reports")]
    [InlineData("Library", "Core Jobs Labs Networks Reports")]
    [InlineData("Web", "Core Jobs Labs Networks Reports")]
    [InlineData("Cli", "Core Jobs Labs Networks Reports Web")]
    public void Dependencies_point_down(string project, string allowed)
    {
        IEnumerable<string> used = Assembly.Load("Gradeline." + project).GetReferencedAssemblies()
            .Select(assembly => assembly.Name!).Where(name => name.StartsWith("Gradeline.", StringComparison.Ordinal));
        Assert.Equal(allowed, string.Join(' ', used.Select(name => name["Gradeline.".Length..]).Order()));
    }

    [Fact]
    public void Only_the_library_has_a_public_type() => Assert.All(
        ["Core", "Networks", "Labs", "Reports", "Jobs", "Cli"],
        project => Assert.Empty(Assembly.Load("Gradeline." + project).GetExportedTypes()));

    [Theory]
    [InlineData("Core")]
    [InlineData("Networks")]
    public void The_solvers_have_no_static_variables(string project) => Assert.Empty(
        from type in Assembly.Load("Gradeline." + project).GetTypes()
        where !type.FullName!.Contains('<')
        from member in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where !member.IsInitOnly && !member.IsLiteral
        select $"{type.Name}.{member.Name}");
}
