using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Records;

/// <summary>
/// Sets the records of several tables one below another. Each was mapped by itself, so their columns may differ.
/// </summary>
internal static class RecordJoin
{
    public static RecordSet Of(List<RecordSet> all) => all.Count == 1 ? all[0] : Join(all);

    private static RecordSet Join(List<RecordSet> all)
    {
        if (all.Count == 0)
        {
            throw new SrgmException(
                "NoFailures",
                ErrorKind.InvalidData,
                "No sheet holds a table. Check the export and its filter."
            );
        }

        var parts = all.FindAll(part => !part.Mapping.Profile.IsEmpty) is { Count: > 0 } filled ? filled : all;
        var first = parts[0];
        if (parts.Find(part => Layout(part) != Layout(first)) is { } odd)
        {
            throw odd.Place.Refusal(
                "CannotJoin",
                $"it holds {Layout(odd)}, but {first.Place.Name} holds {Layout(first)}. Import them apart, or export them alike."
            );
        }

        var place = first.Place with { Name = $"{first.Place.Name} and {Wording.Number(all.Count - 1)} more" };
        var dated = parts.FindAll(part => part.Dates is { Ticks.Length: > 0 }).ConvertAll(part => part.Dates!);
        NumberValues? Column(Func<RecordSet, NumberValues?> of) =>
            Concat(parts, part => of(part)?.Values) is { } values ? of(first)! with { Values = values } : null;
        return new(first.Mapping, place, [.. all.SelectMany(part => part.Accounts)])
        {
            Stored = parts.Sum(part => (long)part.Stored) is <= RecordSet.MaxStored and var stored
                ? (int)stored
                : throw place.TooManyFailures(),
            Groups = Groups(parts, place),
            RowNumbers = Concat(parts, part => part.RowNumbers)!,
            Dates = first.Dates is null
                ? null
                : new(
                    Concat(parts, part => part.Dates!.Ticks)!,
                    dated.Exists(dates => dates.Kind == DateTimeKind.Utc) ? DateTimeKind.Utc : DateTimeKind.Unspecified,
                    dated.TrueForAll(dates => dates.DaysOnly),
                    dated.Exists(dates => dates.WholeMonths)
                ),
            PartsDiffer = dated.Exists(dates =>
                dates.DaysOnly != dated[0].DaysOnly || (!dates.DaysOnly && dates.Kind != dated[0].Kind)
            ),
            SharedDates = parts.Exists(part => part.Tickets.Keys is null && part.Stored > 0) ? SharedDates(dated) : 0,
            Times = Column(part => part.Times),
            Counts = Column(part => part.Counts),
            Lengths = Column(part => part.Lengths),
            Indicators = Column(part => part.Indicators),
            Efforts = [.. first.Efforts.Select((_, i) => Column(part => part.Efforts[i])!)],

            // What one part lacks is unknown for the whole, except that a row without a key is a ticket of its own.
            Tickets = new()
            {
                Keys = parts.Exists(part => part.Tickets.Keys is not null)
                    ? Concat(parts, part => part.Tickets.Keys ?? new long[part.Stored])
                    : null,
                Resolved = Concat(parts, part => part.Tickets.Resolved),
                Changed = Concat(parts, part => part.Tickets.Changed),
                Versions = parts.Exists(part => part.Tickets.Versions is null)
                    ? null
                    : parts.Select(part => part.Tickets.Versions!).Aggregate((whole, next) => whole.Append(next)),
            },
        };
    }

    /// <summary>In words, all that must agree between parts.</summary>
    private static string Layout(RecordSet part)
    {
        var mapping = part.Mapping;
        string?[] columns =
        [
            mapping.Date is null ? null : "dates",
            mapping.Time?.Column.Role.ToString(),
            mapping.Count?.Column.Role.ToString(),
            mapping.Length is null ? null : "lengths",
            mapping.Indicator is null ? null : "an indicator",
            mapping.Date is null && part.Unit is { } unit ? $"times in {unit}" : null,
            .. part.Efforts.Select(effort => effort.Unit is null ? null : $"effort in {effort.Unit}"),
        ];
        return Wording.List(columns.OfType<string>());
    }

    private static int SharedDates(List<DateValues> parts)
    {
        long[] all = [.. parts.SelectMany(part => part.Ticks.Distinct())];
        return all.Length - all.Distinct().Count();
    }

    private static T[]? Concat<T>(List<RecordSet> parts, Func<RecordSet, T[]?> of)
    {
        var arrays = parts.ConvertAll(part => of(part));
        return arrays.Contains(null) ? null : [.. arrays.SelectMany(array => array!)];
    }

    private static List<RowGroup> Groups(List<RecordSet> parts, Place place)
    {
        var groups = new Dictionary<string, RowGroup>(StringComparer.OrdinalIgnoreCase);
        int offset = 0;
        foreach (var part in parts)
        {
            foreach (var group in part.Groups)
            {
                var whole = groups.TryGetValue(group.Key, out var known)
                    ? known
                    : groups[group.Key] = new(group.Labels, group.Version);
                whole.Rows.AddRange(group.Rows.Select(row => row + offset));
                whole.Planned.AddRange(group.Planned.Select(row => row + offset));
            }

            offset += part.Stored;
        }

        return groups.Count <= RowGrouping.MaxGroups ? [.. groups.Values] : throw RowGrouping.TooMany(place);
    }
}
