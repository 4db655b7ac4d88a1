using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Sources;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Profiling;

/// <summary>What a table's header and first rows show: each column's role and values, and the tool that wrote it.</summary>
internal sealed class TableProfile
{
    private readonly string noun;

    public TableProfile(Table table, ImportOptions options)
    {
        (Table, noun, Dates) = (table, options.ColumnNoun, new(options.DateStyle));
        for (int i = 0; i < table.Columns.Count; i++)
        {
            Columns.Add(new(table, i, Dates));
        }

        Source = KnownSources.Recognise(table.Format, Columns.ConvertAll(column => column.Name));
    }

    public Table Table { get; }

    public List<Column> Columns { get; } = [];

    public KnownSource? Source { get; }

    public bool IsFromTracker => Source is { ListsTickets: true };

    public bool MayListTickets => Source is null || Source.ListsTickets;

    public DateReader Dates { get; }

    public bool IsEmpty => Table.Sample.Count == 0 || Columns.Count == 0;

    /// <summary>The names to choose from, for a message.</summary>
    public string Choices =>
        Table.HasHeader
            ? CellText.QuoteSome(
                Table.Columns.Where(name => name.Length > 0).Distinct().OrderBy(name => name.Count(c => c == '.')),
                most: 30
            )
            : $"the column numbers 1 to {Wording.Number(Table.Columns.Count)}";

    /// <summary>The columns that the source declares under one heading, in its order.</summary>
    public List<Column> Declared(Func<KnownSource, string[]> heading)
    {
        var found = new List<Column>();
        foreach (string name in Source is null ? [] : heading(Source))
        {
            found.AddRange(Columns.FindAll(column => KnownSource.Matches(name, column.Name)));
        }

        return found;
    }

    /// <summary>The column that a parameter names.</summary>
    public Column Require(string name, string parameter) =>
        Find(name) is [int first, ..] ? Columns[first] : throw NotFound(name, parameter);

    /// <summary>The places of the columns that the user means. Jira repeats a column for each of its values.</summary>
    /// <param name="from">The first column to look at. JSON and objects can bring new ones after the profile was made.</param>
    public int[] Find(string name, int from = 0)
    {
        int[] all = [.. Enumerable.Range(from, Table.Columns.Count - from)];
        int[] exact = Array.FindAll(all, i => string.Equals(Table.Columns[i], name, StringComparison.OrdinalIgnoreCase));
        string key = new ColumnName(name).FullKey;
        if (exact.Length > 0 || key.Length == 0)
        {
            return exact;
        }

        var names = Array.ConvertAll(all, i => new ColumnName(Table.Columns[i]));
        Func<ColumnName, bool>[] looser =
        [
            column => column.FullKey == key,
            column => column.Key == key || column.FullKey == "customfield" + key,
            column => column.FullKey == key + "s" || column.FullKey + "s" == key || column.FullKey == key + "name",
        ];
        return looser.Select(fits => Array.FindAll(all, i => fits(names[i - from]))).FirstOrDefault(found => found.Length > 0)
            ?? Array.FindAll(all, i => Wording.Number(i + 1) == name);
    }

    public SrgmException NotFound(string name, string parameter) =>
        Table.Place.Refusal(
            "ColumnNotFound",
            $"{parameter} names the {noun} {CellText.Quote(name)}, but there is none. Choose from {Choices}.",
            ErrorKind.NotFound
        );
}
