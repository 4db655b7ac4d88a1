using System.Globalization;
using Srgm.Core.Data;

namespace Srgm.Core.Tests;

/// <summary>The papers' data sets, read without the importer so that its faults cannot hide others.</summary>
internal static class Samples
{
    public static FailureHistory ThirtyFailures739h(double scale = 1) => Read("thirty-failures-739h", scale);

    public static FailureHistory ThirtyFailures187h(double scale = 1) => Read("thirty-failures-187h", scale);

    public static FailureHistory AttSystemT(double scale = 1) => Read("att-system-t", scale);

    private static FailureHistory Read(string name, double scale) => FailureHistory.FromTimes(name,
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "samples", name + ".csv")).Skip(1)
            .Select(line => scale * double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture)),
    ]);
}
