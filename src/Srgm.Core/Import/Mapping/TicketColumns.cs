using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>In a dated list, the columns that tell one ticket from another and say which are still open.</summary>
internal sealed record TicketColumns
{
    public ColumnChoice? Key { get; init; }

    /// <summary>The first of these that has a date counts: a bug may be closed without having been resolved.</summary>
    public List<Column> Resolved { get; init; } = [];

    /// <summary>When each row was written, where a ticket may have several.</summary>
    public Column? Changed { get; init; }

    /// <summary>A reopened ticket may keep the date on which it was once resolved.</summary>
    public Column? Status { get; init; }

    /// <summary>The versions of the product that a ticket is filed under, unless -VersionColumn splits the rows.</summary>
    public Column? Version { get; init; }

    public static TicketColumns Choose(CandidateColumns c, ColumnMapping mapping)
    {
        var options = c.Options;
        if (mapping is not { Date.Column: var date, Count: null })
        {
            return (options.KeyColumn ?? options.ResolvedColumn) is null
                ? new()
                : throw c.Place.Refusal(
                    "InvalidOption",
                    $"{options.Parameter(options.KeyColumn is null ? "Resolved" : "Key")} needs a dated list of tickets, but "
                        + $"these are {(mapping.Count is null ? "times" : "counts")}. Leave it out, or pass -As Dates.",
                    ErrorKind.InvalidArgument
                );
        }

        var key = KeyRules.Choose(c, mapping);
        var resolved = ResolvedDates(c, date);
        bool repeats = key is not null && (options.Join || key.Column.DistinctValues < key.Column.Cells.Count);
        return new()
        {
            Key = key,
            Resolved = resolved,
            Changed = repeats ? c.Free.Find(column => column.Name.Is(NameTerm.Changed) && column.HoldsDates) : null,
            Status = resolved.Count == 0 ? null : c.Status,
            Version = options.VersionColumn is null ? ProductVersion(c.Profile) : null,
        };
    }

    // The Version of a Windows event, and Logstash's @version, are those of the record's layout.
    private static Column? ProductVersion(TableProfile profile)
    {
        Column? Named(NameTerm term) =>
            profile.Columns.Find(column => column.Name.Is(term) && !column.Name.HasRemark && column.Name.Leaf[0] != '@');
        return profile.MayListTickets ? Named(NameTerm.FoundInVersion) ?? Named(NameTerm.FixedInVersion) : null;
    }

    private static List<Column> ResolvedDates(CandidateColumns c, Column opened)
    {
        if (c.Named(c.Options.ResolvedColumn, c.Options.Parameter("Resolved")) is { } named)
        {
            // Yes and no, or a status, would leave every ticket open.
            bool holdsWords = named.AllText(text => text.Any(char.IsLetter) && !text.Any(char.IsDigit));
            return holdsWords && !named.AllText(text => text.Means(ValueTerm.No))
                ? throw c.Place.Refusal(
                    "InvalidCell",
                    $"{named.Quoted} holds no dates. Pass {c.Options.Parameter("Resolved")} with the date when each was resolved."
                )
                : [named];
        }

        // Exports mark a missing date in many ways, so one date among the cells is enough.
        bool MayHoldDates(Column column) =>
            column != opened
            && !column.IsNested
            && (column.IsEmpty || column.HoldsDateNumbers || column.Cells.Exists(c.Profile.Dates.IsDate));
        List<Column> Named(NameTerm term) => c.Free.FindAll(column => column.Name.Is(term) && MayHoldDates(column));
        var declared = c.Profile.Declared(source => source.Resolved).FindAll(MayHoldDates);
        return declared.Count > 0 ? declared : [.. Named(NameTerm.Resolved), .. Named(NameTerm.Closed)];
    }
}
