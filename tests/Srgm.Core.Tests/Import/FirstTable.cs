using System.Text;
using Srgm.Core.Import;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Tests.Import;

/// <summary>What the first stage alone makes of a file: the header and the rows of its first table, with | between cells.</summary>
internal sealed class FirstTable
{
    public FirstTable(byte[] content, ImportOptions options = null)
    {
        string path = Path.Combine(Path.GetTempPath(), $"srgm-{Guid.NewGuid():N}.dat");
        File.WriteAllBytes(path, content);
        try
        {
            using var file = TableReader.Open(path, options ?? new(), WorkMonitor.None);
            Take(file.Tables.First());
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <param name="text">With ¶ for a line end.</param>
    public FirstTable(string text, ImportOptions options = null)
        : this(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')), options) { }

    public FirstTable(Table table) => Take(table);

    public Table Table { get; private set; }

    public List<string[]> Cells { get; } = [];

    /// <summary>The header and the rows, with ¶ between them.</summary>
    public string Text => string.Join("¶", Cells.Prepend([.. Table.Columns]).Select(row => string.Join("|", row)));

    private void Take(Table table)
    {
        for (Table = table; table.Read();)
        {
            Cells.Add([.. table.Columns.Select((_, column) => CellText.Of(table[column]))]);
        }
    }
}
