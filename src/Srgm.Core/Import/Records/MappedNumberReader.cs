using System.Globalization;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

/// <summary>Gathers the mapped columns of numbers.</summary>
internal sealed class MappedNumberReader
{
    private readonly Table table;
    private readonly ColumnMapping mapping;
    private readonly CultureInfo? culture;
    private readonly List<Column> columns = [];
    private readonly List<NumberColumnReader> values = [];
    private readonly List<int> rowNumbers = [];
    private NumberColumnReader? crossCheck;

    public MappedNumberReader(ColumnMapping mapping, CultureInfo? culture)
    {
        (table, this.mapping, this.culture) = (mapping.Profile.Table, mapping, culture);
        crossCheck = mapping.CrossCheck is { } second ? new(second.Header, whole: mapping.Count is not null, table.Place) : null;
        Column?[] mapped = [mapping.Time?.Column, mapping.Count?.Column, mapping.Length, mapping.Indicator, .. mapping.Efforts];
        foreach (var column in mapped)
        {
            if (column is not null)
            {
                columns.Add(column);
                values.Add(new(column.Header, whole: column == mapping.Count?.Column, table.Place));
            }
        }
    }

    public Column? FirstUnreadable() => columns.Find(column => !NumberColumnReader.Accepts(Cell(column)));

    /// <summary>Whether the current row lacks only its count, and so says what effort is planned.</summary>
    public bool IsPlan(Column empty) =>
        mapping.Efforts.Count > 0
        && empty == mapping.Count?.Column
        && columns.TrueForAll(column => column == empty || NumberColumnReader.Accepts(Cell(column)));

    public void Add()
    {
        RowWidths.CheckNumbersAreInPlace(table);
        rowNumbers.Add(table.RowNumber);
        for (int i = 0; i < columns.Count; i++)
        {
            values[i].Add(Cell(columns[i]) ?? 0.0, table.RowNumber);
        }

        crossCheck = crossCheck is not null && NumberText.IsNumber(table[mapping.CrossCheck!.Index]) ? crossCheck : null;
        crossCheck?.Add(table[mapping.CrossCheck!.Index]!, table.RowNumber);
    }

    public RecordSet AddTo(RecordSet records)
    {
        var marks = Resolve(mapping.Indicator);
        bool marksCensoring = mapping.Indicator is { HoldsNumbers: true } column && column.Name.Is(NameTerm.CensorMark);
        return records with
        {
            RowNumbers = [.. rowNumbers],
            Times = Resolve(mapping.Time?.Column),
            Counts = Resolve(mapping.Count?.Column),
            Lengths = Resolve(mapping.Length),
            Indicators = marksCensoring ? marks! with { Values = Array.ConvertAll(marks.Values, mark => 1 - mark) } : marks,
            CrossCheck = crossCheck?.Resolve(culture, table.Delimiter),
            Efforts = [.. mapping.Efforts.ConvertAll(effort => Resolve(effort)!)],
        };
    }

    private NumberValues? Resolve(Column? column) =>
        column is null ? null : values[columns.LastIndexOf(column)].Resolve(culture, table.Delimiter);

    private object? Cell(Column column) =>
        table[column.Index] switch
        {
            string mark when column == mapping.Indicator && mark.Means(ValueTerm.FailedUnit) => 1.0,
            string mark when column == mapping.Indicator && mark.Means(ValueTerm.SuspendedUnit) => 0.0,
            var cell => cell,
        };
}
