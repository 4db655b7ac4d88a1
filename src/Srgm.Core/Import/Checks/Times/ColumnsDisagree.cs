using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Running totals should be the sum of their steps. Times may be in another unit than their gaps, and rounded.</summary>
internal sealed class ColumnsDisagree : ImportCheck<TimelineEvidence>
{
    public override string Id => "ColumnsDisagree";

    public override string? Warning(TimelineEvidence evidence)
    {
        var records = evidence.Records;
        bool counts = records.Counts is not null;
        if (
            records is not { CrossCheck.Values: var second, Groups: [var only] }
            || only.Rows.Count != second.Length
            || (counts ? only.Rows[0] != 0 || RowCounts.AreCumulative(records, evidence.Options.As) : !IsRising(evidence))
        )
        {
            return null;
        }

        var (totals, steps) = counts ? (second, records.Counts!.Values) : (records.Times!.Values, second);
        double sum = 0,
            last = totals[totals.Length - 1],
            whole = steps.Sum();
        for (int row = 0; row < totals.Length && whole > 0; row++)
        {
            sum += steps[row];
            if (counts ? sum != totals[row] : Math.Abs(totals[row] - sum * last / whole) > 0.01 * last)
            {
                return $"{(records.Mapping.Count ?? records.Mapping.Time)!.Column.Quoted} was used, "
                    + $"but from {records.RowAt(row)} on it "
                    + $"disagrees with {records.Mapping.CrossCheck!.Quoted}. Correct one, or pass "
                    + $"{(counts ? evidence.Options.CountParameter : evidence.Options.TimeParameter)} to choose.";
            }
        }

        return null;
    }

    private static bool IsRising(TimelineEvidence evidence) =>
        !evidence.Timeline.AddedUp && new ValueOrder(evidence.Records.Times!.Values, evidence.Records.Groups).Falls == 0;
}
