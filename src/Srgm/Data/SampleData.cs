using Srgm.Core;

namespace Srgm;

/// <summary>The data sets that ship with the module. Their times are in hours.</summary>
internal static class SampleData
{
    public static (string Name, string File, string Description)[] All { get; } =
    [
        ("AttSystemT", "att-system-t.csv", "22 failures of AT&T's System T"),
        ("ThirtyFailures187h", "thirty-failures-187h.csv", "30 failures in 187 hours"),
        ("ThirtyFailures739h", "thirty-failures-739h.csv", "30 failures in 739 hours"),
    ];

    public static (string Name, string Path) Find(string name)
    {
        foreach (var sample in All)
        {
            if (string.Equals(sample.Name, name, StringComparison.OrdinalIgnoreCase))
            {
                string build = Path.GetDirectoryName(typeof(SampleData).Assembly.Location)!;
                return (sample.Name, Path.GetFullPath(Path.Combine(build, "..", "..", "samples", sample.File)));
            }
        }

        throw new SrgmException(
            "UnknownSample",
            ErrorKind.NotFound,
            $"There is no sample named '{name}'. Choose {Wording.List(All.Select(sample => sample.Name), "or")}."
        );
    }
}
