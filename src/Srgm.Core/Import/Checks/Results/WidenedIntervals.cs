using Srgm.Core.Import.DataSets;

namespace Srgm.Core.Import.Checks.Results;

/// <summary>Failures that were counted together cannot be parted.</summary>
internal sealed class WidenedIntervals : ImportCheck<ImportResult>
{
    public override string Id => "WidenedIntervals";

    public override string? Warning(ImportResult result) =>
        result.WidenedInterval is { } interval
            ? $"-Interval {interval} would split failures that were counted together, so some intervals are longer. "
                + "Pass a multiple of the source's interval."
            : null;
}
