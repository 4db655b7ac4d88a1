using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Names;

/// <summary>Looks words up in ColumnNames.txt and CellValues.txt.</summary>
internal static class Vocabulary
{
    private const int LongestEntry = 40;

    private static readonly Lazy<Dictionary<string, long>> ColumnNames = new(() => Load("ColumnNames.txt", typeof(NameTerm)));
    private static readonly Lazy<Dictionary<string, long>> CellValues = new(() => Load("CellValues.txt", typeof(ValueTerm)));

    /// <param name="key">As <see cref="CellText.Key"/> spells it.</param>
    public static NameTerm OfName(string key) => ColumnNames.Value.TryGetValue(key, out long terms) ? (NameTerm)terms : default;

    /// <summary>Whether a whole name or label has any of the meanings.</summary>
    public static bool Means(this string text, NameTerm any) => (OfName(CellText.Key(text)) & any) != 0;

    /// <summary>Whether a cell's text has any of the meanings.</summary>
    public static bool Means(this string text, ValueTerm any) =>
        text.Length <= LongestEntry
        && CellValues.Value.TryGetValue(CellText.Key(text), out long terms)
        && (terms & (long)any) != 0;

    internal static Dictionary<string, long> Load(string file, Type terms)
    {
        var meanings = new Dictionary<string, long>();
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(file)!);
        for (long term = 0; reader.ReadLine() is { } line;)
        {
            if (line is ['[', .., ']'])
            {
                term = (long)Enum.Parse(terms, line.Trim('[', ']'));
            }
            else if (line is not ['#', ..])
            {
                foreach (string entry in line.Replace(" ", "").Split([','], StringSplitOptions.RemoveEmptyEntries))
                {
                    meanings[entry] = term | (meanings.TryGetValue(entry, out long others) ? others : 0);
                }
            }
        }

        return meanings;
    }
}
