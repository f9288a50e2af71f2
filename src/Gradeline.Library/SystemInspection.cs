using Gradeline.Core.Text;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;

namespace Gradeline;

/// <summary>What can be read of a system file or an EPANET file, however faulty it is.</summary>
public sealed class SystemInspection
{
    private SystemInspection(NetworkFile file) => (Faults, Nodes, Links) = (
        InputFault.Of(file.Faults, PipeSystem.Words()),
        [.. file.Network.Nodes.Select(node => node.Id)],
        [.. file.Network.Links.Select(link => link.Id)]);

    /// <summary>In the order of their lines. With none, <see cref="PipeSystem.Load"/> takes the file.</summary>
    public IReadOnlyList<InputFault> Faults { get; }

    /// <summary>The ids of its nodes, sound or not.</summary>
    public IReadOnlyList<string> Nodes { get; }

    /// <summary>The ids of its links, sound or not.</summary>
    public IReadOnlyList<string> Links { get; }

    /// <summary>Reads a file without refusing it for its faults.</summary>
    /// <param name="path">The file.</param>
    /// <param name="encoding">Such as <c>windows-1251</c>. By default it is told from the text.</param>
    /// <exception cref="CalculationException">The file cannot be opened, or is of neither format.</exception>
    public static SystemInspection Of(string path, string? encoding = null) => new(CalculationException.Guard(
        PipeSystem.Words(), () => NetworkFile.Read(NetworkFile.TextOf(path, encoding), new Place(path), SolveSystem.Catalogues)));
}
