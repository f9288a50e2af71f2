using System.Globalization;
using Gradeline.Labs.Virtual;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Virtual;

/// <summary>A teacher's key must fit the sheets that an earlier release made, so seeded.txt never changes.</summary>
public class SeedTests
{
    [Theory]
    [MemberData(nameof(Benches.OnEveryRig), MemberType = typeof(Benches))]
    public void A_seed_gives_the_readings_that_it_always_gave(string id, string rig)
    {
        IEnumerable<string> readings = Stand.Readings(Benches.Class(id, rig, 1).Single().Visit.Sheet.Columns)
            .Select(each => each.Reading.Unit.FromSi(each.Reading.Value).ToString("G7", CultureInfo.InvariantCulture));
        string line = $"{id}@{rig}: {string.Join(' ', readings)}";
        Assert.Contains(line, File.ReadAllLines(Repository.PathOf("tests/Gradeline.Tests/Labs/Virtual/seeded.txt")));
    }
}
