using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>Counts have no clock, so the order of their rows was taken for one.</summary>
internal sealed class NumberedIntervals : ImportCheck<TableEvidence>
{
    public override string Id => "NumberedIntervals";

    public override string? Warning(TableEvidence evidence)
    {
        var (mapping, options) = (evidence.Mapping, evidence.Options);
        if (mapping is not { Date: null, Time: null, Count.Column: var count })
        {
            return null;
        }

        var others = mapping.Profile.Columns.FindAll(column =>
            column != count
            && !column.IsEmpty
            && !column.CountsRows
            && !column.IsRunningTotalOf(count)
            && !mapping.Efforts.Contains(column)
            && !options.Selects(column.Header)
        );
        if (others.Find(column => column.Role is ColumnRole.Period or ColumnRole.Time or ColumnRole.Date) is { } labels)
        {
            return $"{labels.Quoted} holds neither numbers nor dates, so its {evidence.RowNoun}s were taken for equal intervals, "
                + "oldest first and with none missing. If they are dates, pass -DateFormat.";
        }

        if (others.Find(column => column.Role == ColumnRole.Unknown && column.HoldsNumbers && column.Rises) is { } rising)
        {
            return $"the intervals were numbered from 1. If {rising.Quoted} holds their ends, "
                + $"pass {options.TimeParameter} {rising.Quoted}.";
        }

        // Bugs for each module or each tester look just like bugs for each week.
        return others.Count > 0 && count.Role == ColumnRole.Failures && options is { As: null, CountColumn: null }
            ? $"no {options.ColumnNoun} says when, so each {evidence.RowNoun} was taken for an interval of length 1, "
                + $"oldest first. Pass -As Counts to confirm that, or {options.TimeParameter}."
            : null;
    }
}
