using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Counts on dates that lie days apart may each cover the days since the one before.</summary>
internal sealed class SparseDates : ImportCheck<TimelineEvidence>
{
    public override string Id => "SparseDates";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Assumed(Assumptions.SparseDates)
            ? "each count was put on its own date, and the days between were taken as quiet. "
                + $"If a count covers all the days up to its date, rename {evidence.Mapping.Main.Quoted} to End date."
            : null;
}
