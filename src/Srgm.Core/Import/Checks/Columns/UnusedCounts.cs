using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>A column that is named for failures was not read.</summary>
internal sealed class UnusedCounts : ImportCheck<TableEvidence>
{
    public override string Id => "UnusedCounts";

    public override string? Warning(TableEvidence evidence)
    {
        var (mapping, options) = (evidence.Mapping, evidence.Options);
        if (options.CountColumn is not null || (mapping.Count is null && options.As is not null))
        {
            return null;
        }

        var count = mapping.Count?.Column;
        var unused = CountRules
            .Named(new CandidateColumns(mapping.Profile, options))
            .FindAll(column =>
                column != count
                && column != mapping.Indicator
                && (count is null ? !column.CountsRows && !column.AllNumbers(value => value == 1) : Rivals(column, count))
            );
        if (unused.Count == 0)
        {
            return null;
        }

        return count is null
            ? $"each {evidence.RowNoun} was taken for one failure. "
                + $"If {unused[0].Quoted} says how many it stands for, pass {options.CountParameter} {unused[0].Quoted}."
            : $"{count.Quoted} was taken for the counts. Pass {options.CountParameter} to choose "
                + $"{Wording.List(unused.Take(5).Select(column => column.Quoted), "or")}.";
    }

    private static bool Rivals(Column other, Column count) =>
        !other.IsRunningTotalOf(count) && !count.IsRunningTotalOf(other) && !other.AllNumbers(value => value == 0);
}
