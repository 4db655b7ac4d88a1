using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

/// <summary>
/// The values that the current row has under one name, whether in a list, in repeated columns or in one cell of labels.
/// </summary>
/// <param name="isList">A cell may list several values, whatever the column is called.</param>
internal sealed class RowField(TableProfile profile, string name, string parameter, bool isList = false)
{
    private static readonly char[] Separators = [',', ';'];

    private readonly Table table = profile.Table;
    private readonly ColumnName meaning = new(name);
    private readonly List<string> values = [];
    private int[] columns = [];
    private int columnsSeen;

    // A reader hands out one string for a word that repeats, whose values are then at hand.
    private object? latest;
    private bool latestWithWhole;

    public RowField(TableProfile profile, Column column)
        : this(profile, column.Header, "") => columns = [column.Index];

    public string Name => name;

    /// <summary>It sorts one run's failures by kind, and so cannot tell one run from another.</summary>
    public bool NamesKinds =>
        !isList
        && !meaning.NamesVersion
        && meaning.Role is ColumnRole.Severity or ColumnRole.Type or ColumnRole.Labels or ColumnRole.Resolution;

    /// <param name="atEnd">Until the last row has been read, a later record may still bring the field.</param>
    public void Require(bool atEnd)
    {
        if ((atEnd || table.IsGrid) && Columns().Length == 0)
        {
            throw profile.NotFound(name, parameter);
        }
    }

    /// <summary>Empty when the row has none. The list is reused for the next row.</summary>
    /// <param name="withWhole">Give a cell of several labels whole as well as in parts.</param>
    [MethodImpl(HotPath.Optimized)]
    public List<string> Read(bool withWhole)
    {
        int[] all = Columns();
        object? first = all.Length > 0 ? table[all[0]] : null;
        if (all.Length == 1 && first is string && ReferenceEquals(first, latest) && withWhole == latestWithWhole)
        {
            return values;
        }

        (latest, latestWithWhole) = (first, withWhole);
        values.Clear();
        for (int i = 0; i < all.Length; i++)
        {
            if ((i == 0 ? first : table[all[i]]) is not { } cell)
            {
                continue;
            }

            if (cell is List<object> items)
            {
                values.AddRange(items.ConvertAll(CellText.Of).ConvertAll(CellText.Normalized));
                continue;
            }

            string text = CellText.Normalized(cell as string ?? CellText.Of(cell));
            bool several =
                (isList || meaning.Role == ColumnRole.Labels) && (text.IndexOfAny(Separators) >= 0 || IsBracketed(text));
            if (!several || withWhole)
            {
                values.Add(text);
            }

            if (several)
            {
                values.AddRange(Items(text));
            }
        }

        return values;
    }

    // Python and JSON write a list in brackets. In "[EU] Login" they are part of the name.
    private static bool IsBracketed(string text) => text is ['[', .., ']'] && text.IndexOf(']') == text.Length - 1;

    private static IEnumerable<string> Items(string text) =>
        (IsBracketed(text) ? text.Substring(1, text.Length - 2) : text)
            .Split(Separators)
            .Select(item => item.Trim(' ', '\'', '"'))
            .Where(item => item.Length > 0);

    [MethodImpl(HotPath.Inlined)]
    private int[] Columns()
    {
        if (columns.Length == 0 && table.Columns.Count > columnsSeen)
        {
            columns = profile.Find(name, from: columnsSeen);
            columnsSeen = table.Columns.Count;
        }

        return columns;
    }
}
