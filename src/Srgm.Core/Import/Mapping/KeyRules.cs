using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Mapping;

/// <summary>
/// Finds the column that tells one ticket from another. An id can also be an event's code, a test or a machine, and those fail
/// again and again, so a name that does not speak of tickets needs the values to bear it out.
/// </summary>
internal static class KeyRules
{
    public static ColumnChoice? Choose(CandidateColumns c, ColumnMapping mapping)
    {
        bool listsEvents = c.Free.Exists(column =>
            column.Role == ColumnRole.Outcome || (column.Role == ColumnRole.Type && column.Name.HasWord("level"))
        );
        List<Column> columns = c.Profile.MayListTickets ? c.Free.FindAll(column => !column.IsEmpty) : [],
            vague = listsEvents ? [] : columns;

        // A plain Id, or else a first column such as "SR Number".
        var plain = vague.Find(column => column.Name.Is(NameTerm.Number));
        var id = plain
            ?? vague.Find(column => column is { Index: 0, Role: ColumnRole.Identity } && !column.Name.Is(NameTerm.Identity));
        ColumnRule[] rules =
        [
            new(ColumnRule.NamedByUser, () => c.Named(c.Options.KeyColumn, c.Options.Parameter("Key"))),
            new(ColumnRule.Declared, () => MostTelling(c.Profile.Declared(source => source.Key))),
            new("named as a ticket's key", () => columns.Find(column => column.Name.Is(NameTerm.TicketKey))),
            new("holds keys such as APP-12", () => vague.Find(column => HoldsIssueKeys(c, column))),
            new("an id that differs in every row", () => plain is not null && IsUnique(plain) ? plain : null),
            new("an id beside a ticket's status", () => c.Status?.Cells.Exists(IsTicketStatus) == true ? id : null),
            new("an id that repeats, always with one date", () => id is not null && RepeatsWithItsDate(id, mapping) ? id : null),
        ];

        // One value in every row tells nothing apart, unless the status shows the history of a single ticket.
        var key = ColumnRule.First(rules);
        bool constant = key?.Column is { Cells.Count: > 1, DistinctValues: 1 } && c.Status is not { DistinctValues: > 1 };
        return constant && c.Options.KeyColumn is null ? null : key;
    }

    private static bool IsUnique(Column column) => column.DistinctValues == column.Cells.Count;

    private static bool IsTicketStatus(object cell) => cell is string text && text.Means(ValueTerm.Open | ValueTerm.Closed);

    private static Column? MostTelling(List<Column> keys) =>
        keys.Aggregate((Column?)null, (best, key) => key.DistinctValues > (best?.DistinctValues ?? 0) ? key : best);

    // For a language that the vocabulary lacks. A parent's or a machine's name has the same form, but repeats.
    private static bool HoldsIssueKeys(CandidateColumns c, Column column) =>
        column.Cells.Count == c.Profile.Table.Sample.Count
        && column.AllText(text => text.Split('-') is [[>= 'A' and <= 'Z', ..], [_, ..] number] && number.All(char.IsDigit))
        && IsUnique(column);

    private static bool RepeatsWithItsDate(Column id, ColumnMapping mapping)
    {
        string Stamp(Row row) =>
            CellText.Of(row[mapping.Main.Index]) + CellText.Of(mapping.TimeOfDay is { } time ? row[time.Index] : null);
        var stampsById = mapping.Profile.Table.Sample.GroupBy(row => CellText.Of(row[id.Index]), Stamp);
        return id.DistinctValues > 1 && !IsUnique(id) && stampsById.All(stamps => stamps.Distinct().Count() == 1);
    }
}
