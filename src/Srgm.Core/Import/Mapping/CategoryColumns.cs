using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>The columns that sort rows into kinds, and which of their values are plainly no failures.</summary>
internal static class CategoryColumns
{
    public static List<Column> Choose(ColumnMapping mapping, bool filtered)
    {
        bool tracker = mapping.Profile.IsFromTracker;
        var found = mapping.Profile.Columns.FindAll(column =>
            column != mapping.Indicator
            && column != mapping.Main
            && !mapping.Selectors.Contains(column)
            && column.Role switch
            {
                // A run that passed has a count of 0.
                ColumnRole.Status or ColumnRole.Outcome when mapping.Count?.Column.Name.Has(NameTerm.Failure) == true => false,
                ColumnRole.Status or ColumnRole.Resolution => true,

                // A tracker's own fields can have any name and any values.
                ColumnRole.Type => !tracker || column.Name.Role == ColumnRole.Type,
                ColumnRole.Outcome => !tracker && !(mapping.Count is not null && column.HoldsNumbers),

                // Reading a column costs time in every row, and these seldom tell.
                ColumnRole.Severity => column.Cells.Exists(cell => IsNoFailure(mapping, column, CellText.Of(cell))),
                ColumnRole.Labels => !filtered && HoldsOtherLabels(mapping, column),
                _ => false,
            }
        );

        // Windows events have both Level and LevelDisplayName.
        bool worded = mapping.Profile.Columns.Exists(column => column.Role == ColumnRole.Type && column.HoldsText);
        return found.FindAll(column => !(worded && column.Role == ColumnRole.Type && column.HoldsNumbers));
    }

    public static bool IsNoFailure(ColumnMapping mapping, Column column, string value) =>
        column.Role switch
        {
            ColumnRole.Type or ColumnRole.Severity => value.Means(ValueTerm.QuietLevel | ValueTerm.OtherWork | ValueTerm.Pass),
            ColumnRole.Labels => value.Means(ValueTerm.OtherWork | ValueTerm.Dismissal),
            ColumnRole.Resolution => value.Means(ValueTerm.Dismissal),

            // A bug whose fix has passed its test is still a bug.
            ColumnRole.Status when mapping.Profile.IsFromTracker => value.Means(ValueTerm.Dismissal),
            _ when value.Means(ValueTerm.Yes | ValueTerm.No) && column.Name.EndsIn(NameTerm.Passes | NameTerm.Failure) =>
                value.Means(column.Name.EndsIn(NameTerm.Passes) ? ValueTerm.Yes : ValueTerm.No),
            _ => value.Means(ValueTerm.Pass | ValueTerm.QuietLevel | ValueTerm.Dismissal) || IsHttpSuccess(value),
        };

    // A component may well be called Support.
    private static bool HoldsOtherLabels(ColumnMapping mapping, Column column) =>
        column.Name.Is(NameTerm.Labels)
        && !column.Name.Key.StartsWith("component", StringComparison.Ordinal)
        && column.Cells.SelectMany(cell => CellText.Of(cell).Split(',', ';')).Any(label => IsNoFailure(mapping, column, label));

    private static bool IsHttpSuccess(string value) => value is "200" or "201" or "204" or "301" or "302" or "304";
}
