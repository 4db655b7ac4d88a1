using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Records;

/// <summary>
/// Counts a ticket once, however many rows or files hold it. Rows are one ticket when their key and their time of opening both
/// agree. The newest of them says which group the ticket is in, whether it is excluded, and whether it is resolved.
/// </summary>
internal sealed class TicketMerge(TicketRows tickets, long[] keys, long[] opened, bool openedAtFirstRow)
{
    /// <summary>By key, in open addressing: one more than the position of its ticket's newest row so far.</summary>
    private readonly int[] slots = new int[2 * keys.Length + 1];
    private readonly bool[] superseded = new bool[keys.Length];
    private Dictionary<(long Key, long Opened), int>? clashing;
    private int repeats;

    public static RecordSet CountOnce(RecordSet records, bool keyIsNamed)
    {
        if (records.Tickets.Keys is not { } keys)
        {
            return records;
        }

        // A history without a date of creation has only the times of its rows, so the user's key alone must tell.
        bool openedAtFirstRow = keyIsNamed && !records.Mapping.Main.IsNamedForFinding;
        long[] opened = openedAtFirstRow ? [.. records.Dates!.Ticks] : records.Dates!.Ticks;
        var merge = new TicketMerge(records.Tickets, keys, opened, openedAtFirstRow);
        merge.Run(records.Dates.Ticks);
        return records with
        {
            Dates = records.Dates with { Ticks = opened },
            Groups = merge.repeats == 0 ? records.Groups : merge.Survivors(records.Groups),
            Tickets = records.Tickets with
            {
                Keys = null,
                Repeats = merge.repeats == 0 ? 0 : records.KeptRows.Where(row => merge.superseded[row]).Distinct().Count(),
                KeyClashes = merge.clashing?.Count ?? 0,
            },
        };
    }

    [MethodImpl(HotPath.Optimized)]
    private void Run(long[] written)
    {
        for (int row = 0; row < keys.Length; row++)
        {
            if (keys[row] == 0)
            {
                continue;
            }

            int slot = (int)((uint)(keys[row] ^ (keys[row] >> 32)) % (uint)slots.Length);
            while (slots[slot] > 0 && keys[slots[slot] - 1] != keys[row])
            {
                slot = slot + 1 < slots.Length ? slot + 1 : 0;
            }

            int known = slots[slot] - 1;
            if (known < 0 || openedAtFirstRow || opened[known] == opened[row])
            {
                slots[slot] = 1 + (known < 0 ? row : Merge(known, row, written));
            }
            else
            {
                TakeClash(row, written);
            }
        }
    }

    private void TakeClash(int row, long[] written)
    {
        clashing ??= [];
        var ticket = (keys[row], opened[row]);
        clashing[ticket] = clashing.TryGetValue(ticket, out int known) ? Merge(known, row, written) : row;
    }

    /// <returns>
    /// The newer of two rows. Without a time of change, a resolved row is the newer, and else the later in the file.
    /// </returns>
    private int Merge(int earlier, int later, long[] written)
    {
        (long, long, long) Age(int row) => (tickets.Changed?[row] ?? 0, written[row], tickets.Resolved?[row] ?? 0);
        var (newer, older) = Age(later).CompareTo(Age(earlier)) >= 0 ? (later, earlier) : (earlier, later);
        opened[newer] = Math.Min(opened[newer], opened[older]);
        superseded[older] = true;
        repeats++;
        return newer;
    }

    private List<RowGroup> Survivors(List<RowGroup> groups) =>
        groups
            .ConvertAll(group => group with { Rows = group.Rows.FindAll(row => !superseded[row]) })
            .FindAll(group => group.Rows.Count > 0);
}
