using Sylvan.Data.Csv;

namespace Srgm.Training;

internal static class Csv
{
    /// <summary>The cells of each row, by the names of their columns.</summary>
    public static IEnumerable<Dictionary<string, string>> Read(string path)
    {
        using var csv = CsvDataReader.Create(path);
        while (csv.Read())
        {
            yield return Enumerable.Range(0, csv.FieldCount).ToDictionary(csv.GetName, csv.GetString);
        }
    }
}
