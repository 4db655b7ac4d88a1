using Srgm.Core.Import.DataSets;

namespace Srgm.Core.Import.Checks.Results;

/// <summary>A table of zeros is more often the wrong column than a faultless product.</summary>
internal sealed class AllCountsZero : ImportCheck<ImportResult>
{
    public override string Id => "AllCountsZero";

    public override string? Warning(ImportResult result) =>
        !result.MayBeEmpty && result.Data.TrueForAll(data => data.FailureCount == 0)
            ? "every count is 0, so there are no failures to fit a model to. If that is right, pass -AllowEmpty."
            : null;
}
