using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables;

/// <summary>The tables of an open file.</summary>
internal sealed class TableFile(InputFile file, IEnumerable<Table> tables) : IDisposable
{
    public TableFile(InputFile file, Table table)
        : this(file, [table]) { }

    /// <summary>The file's name without its extension, and without .gz.</summary>
    public string Name => file.Name;

    public Place Place => file.Place;

    /// <summary>One table, or one for each sheet that -Worksheet wants. Read a table's rows before taking the next.</summary>
    public IEnumerable<Table> Tables => tables;

    /// <summary>Every sheet of a workbook; none for text.</summary>
    public List<string> SheetNames { get; init; } = [];

    public int SheetCount => SheetNames.Count;

    /// <summary>The names in -Worksheet that no sheet of this workbook has.</summary>
    public List<string> MissingSheets =>
        [.. file.Options.Worksheets.Where(wanted => SheetCount > 0 && !SheetNames.Exists(sheet => IsSameSheet(wanted, sheet)))];

    public static bool IsSameSheet(string wanted, string sheet) =>
        string.Equals(CellText.Normalized(wanted).Trim(), CellText.Normalized(sheet).Trim(), StringComparison.OrdinalIgnoreCase);

    public void Dispose() => file.Dispose();
}
