using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>The last of a list of gaps or counts is the sum of the others.</summary>
internal sealed class UnlabelledTotal : ImportCheck<TimelineEvidence>
{
    private const int FewestRows = 5;
    private const double LeastTotal = 10;

    public override string Id => "UnlabelledTotal";

    public override string? Warning(TimelineEvidence evidence)
    {
        var records = evidence.Records;
        double[]? values = records switch
        {
            { Dates: null, Times: null, Counts: { } counts } when !RowCounts.AreCumulative(records, evidence.Options.As) =>
                counts.Values,
            { Counts: null, Times: { } gaps } when evidence.Timeline.AddedUp => gaps.Values,
            _ => null,
        };
        if (values is null || evidence.Options.As is not null)
        {
            return null;
        }

        var runs = records.AreSeparateRuns
            ? records.Groups.ConvertAll(group => (group.Rows.FirstOrDefault(), group.Rows.Count))
            : [(0, values.Length)];
        foreach (var (first, count) in runs)
        {
            int last = first + count - 1;
            double total = values.Skip(first).Take(count - 1).Sum();
            if (count >= FewestRows && total >= LeastTotal && Math.Abs(values[last] - total) <= 1e-9 * total)
            {
                return $"{records.RowAt(last)} is the sum of those before it, and was read as data. "
                    + "If it is their total, remove it; if not, pass -As.";
            }
        }

        return null;
    }
}
