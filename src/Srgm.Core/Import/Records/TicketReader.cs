using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

/// <summary>Gathers each row's key and versions, and when it was resolved and last changed.</summary>
internal sealed class TicketReader(ColumnMapping mapping)
{
    private readonly Table table = mapping.Profile.Table;
    private readonly TicketColumns columns = mapping.Tickets;
    private readonly CellHasher? key = mapping.Tickets.Key is { } choice ? new(mapping.Profile.Table, choice.Column.Index) : null;
    private readonly BlockList<long> keys = new();
    private readonly OptionalDates? resolved = mapping.Tickets.Resolved is [var first, ..] ? new(first, mapping.Profile) : null,
        changed = mapping.Tickets.Changed is { } column ? new(column, mapping.Profile) : null;
    private readonly VersionReader? versions = mapping.Tickets.Version is { } column ? new(column, mapping.Profile) : null;
    private readonly Dictionary<string, bool> meansOpen = [];
    private string? latestStatus;
    private bool isOpen;

    public bool HasKeys => key is not null;

    public RowTally UnreadResolved { get; } = new();

    [MethodImpl(HotPath.Optimized)]
    public void Add()
    {
        if (key is not null)
        {
            keys.Add(key.Whole());
        }

        versions?.Add();
        changed?.AddCurrent();
        if (resolved is null)
        {
            return;
        }

        if (IsOpenByStatus())
        {
            resolved.Add(null);
        }
        else if (!resolved.AddIfCached())
        {
            AddResolved(resolved);
        }
    }

    public TicketRows Finish(DateColumnReader? opened) =>
        new()
        {
            Keys = HasKeys ? keys.ToArray() : null,
            Resolved = resolved?.Ticks(opened!),
            Changed = changed?.Ticks(opened!),
            Versions = versions?.Finish(),
        };

    [MethodImpl(HotPath.Optimized)]
    private void AddResolved(OptionalDates dates)
    {
        object? cell = null;
        for (int i = 0; i < columns.Resolved.Count && cell is null; i++)
        {
            cell = table[columns.Resolved[i].Index] is var found && SaysAnything(found) ? found : null;
        }

        if (!dates.Add(cell) && cell is not null)
        {
            UnreadResolved.Add(table.RowNumber);
        }
    }

    /// <summary>Exports write "no date" as nothing, as a mark such as ? or N/A, or as the first day of some calendar.</summary>
    [MethodImpl(HotPath.Inlined)]
    private static bool SaysAnything(object? cell) =>
        cell switch
        {
            string text => HasNonZeroDigit(text) && !IsYearOne(text),
            DateTime date => date.Year > 1970,
            double number => number > 0,
            _ => cell is not null,
        };

    // 0001-01-01, 1/1/0001 or 01.01.0001, which would otherwise be read as 2001.
    private static bool IsYearOne(string text) =>
        text.IndexOf("0001", 0, Math.Min(text.Length, 10), StringComparison.Ordinal) >= 0 && !NumberText.IsNumber(text);

    [MethodImpl(HotPath.Inlined)]
    private static bool HasNonZeroDigit(string text)
    {
        int at = 0;
        while (at < text.Length && (text[at] == '0' || !char.IsDigit(text[at])))
        {
            at++;
        }

        return at < text.Length;
    }

    [MethodImpl(HotPath.Inlined)]
    private bool IsOpenByStatus()
    {
        if (columns.Status is null || table[columns.Status.Index] is not string status)
        {
            return false;
        }

        if (status != latestStatus && !meansOpen.TryGetValue(latestStatus = status, out isOpen))
        {
            meansOpen[status] = isOpen = status.Means(ValueTerm.Open);
        }

        return isOpen;
    }
}
