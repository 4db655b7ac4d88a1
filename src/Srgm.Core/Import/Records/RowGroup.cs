namespace Srgm.Core.Import.Records;

/// <summary>The rows of one data set, as positions among those that were stored.</summary>
/// <param name="Labels">Its value in each column of -GroupBy.</param>
internal sealed record RowGroup(string[] Labels, string? Version)
{
    public List<int> Rows { get; init; } = [];

    /// <summary>Rows with effort and no count yet.</summary>
    public List<int> Planned { get; init; } = [];

    /// <summary>Tells groups apart, as their names might not: a label can hold the slash that joins them.</summary>
    public string Key => Version + "\n" + string.Join("\n", Labels);

    public bool IsUnbroken => Rows.Count == 0 || Rows[Rows.Count - 1] - Rows[0] == Rows.Count - 1;

    /// <summary>Puts the rows in rising order of a column, and equal ones in the source's order.</summary>
    public void SortBy<T>(T[] keys)
        where T : IComparable<T> => Rows.Sort((a, b) => keys[a].CompareTo(keys[b]) is not 0 and int order ? order : a - b);
}
