namespace Srgm.Core.Import.Checks.Times;

/// <summary>Failures do not come by the clock: evenly spaced dates label intervals whose counts were not found.</summary>
internal sealed class EvenlySpacedDates : ImportCheck<TimelineEvidence>
{
    private const int FewestDates = 5;

    public override string Id => "EvenlySpacedDates";

    public override string? Warning(TimelineEvidence evidence)
    {
        if (evidence is not { Records: { Dates.Ticks: { Length: >= FewestDates } ticks, Counts: null }, Options.As: null })
        {
            return null;
        }

        bool even = ticks[1] != ticks[0];
        for (int i = 2; even && i < ticks.Length; i++)
        {
            even = ticks[i] - ticks[i - 1] == ticks[1] - ticks[0];
        }

        return even
            ? $"the dates in {evidence.Mapping.Main.Quoted} are evenly spaced, but each was taken for one failure. "
                + $"Pass {evidence.Options.CountParameter} if they label counts, or -As Dates to confirm."
            : null;
    }
}
