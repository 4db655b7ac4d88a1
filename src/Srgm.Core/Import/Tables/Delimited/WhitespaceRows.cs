using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Delimited;

/// <summary>The rows of a table whose columns are set apart by white space. A line of prose above it stays one cell.</summary>
/// <param name="aligned">Cells may hold single spaces, and only longer runs part them.</param>
internal sealed class WhitespaceRows(RowSource lines, int tableWidth, bool aligned, DateReader dates)
    : RowSource(lines.Place, TableFormat.Spaced, lines.Facts)
{
    private string[] cells = [];
    private bool inTable,
        headerSeen,
        headerNamed,
        skipRowName;

    public override int Width => cells.Length;

    public override object? this[int column] => CellText.Clean(cells[column].Trim('"'));

    public static string[] Split(string line, bool aligned) =>
        aligned
            ? Array.FindAll(line.Split(["  ", "\t"], StringSplitOptions.None), cell => cell.Trim().Length > 0)
            : line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public override bool Read()
    {
        if (!lines.Read())
        {
            return false;
        }

        Number = lines.Number;
        string line = lines.Width > 0 ? lines[0] as string ?? "" : "";
        cells = Split(line, aligned);
        inTable |= cells.Length > 1 && IsData();
        cells =
            !inTable ? AsHeader(line)
            : skipRowName && cells.Length == tableWidth ? [.. cells.Skip(1)]
            : cells;
        return true;
    }

    public override void Dispose()
    {
        lines.Dispose();
        base.Dispose();
    }

    private bool IsData() =>
        Array.TrueForAll(cells, NumberText.IsNumber)
        || (
            cells.Length == tableWidth
            && (
                dates.IsValue(this[0])
                || Array.Exists(cells, cell => dates.IsDate(cell.Trim()))
                || (headerSeen && Array.Exists(cells, NumberText.IsNumber))
            )
        );

    private string[] AsHeader(string line)
    {
        if (headerNamed)
        {
            return [line];
        }

        // gnuplot and MATLAB write the header as a comment.
        if (line.TrimStart('#', '%') is { Length: > 0 } uncommented && Split(line, aligned).Length > tableWidth)
        {
            line = uncommented;
        }

        string[] wide = Split(line, aligned: true),
            words = Split(line, aligned: false);
        bool named = ColumnName.AreHeader(words) && line.IndexOf(':') < 0;

        // R's write.table numbers its rows, and gives that column no name.
        bool rowNames = line.StartsWith("\"", StringComparison.Ordinal) && words.Length == tableWidth - 1;
        string[]? header =
            wide.Length == tableWidth && line.IndexOf(':') < 0 ? wide
            : (named && words.Length == tableWidth) || rowNames ? words
            : null;
        headerSeen |= header is not null;
        headerNamed = header is not null && header == wide && ColumnName.AreHeader(header);
        skipRowName |= rowNames;
        return header ?? [line];
    }
}
