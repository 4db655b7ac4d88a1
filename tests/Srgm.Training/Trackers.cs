using System.Globalization;
using Srgm.Core;
using Srgm.Core.Import;

namespace Srgm.Training;

/// <summary>The trackers of the reference folder, as the importer reads them.</summary>
internal sealed class Trackers
{
    public Trackers(string reference)
    {
        foreach (var entry in Csv.Read($"{reference}/data/trackers/index.csv").Where(entry => entry["Kind"] == "stream"))
        {
            string name = entry["Series"],
                path = $"{reference}/data/trackers/{name}.csv";
            string[] columns = File.ReadLines(path).First().Split(',');
            var options = new ImportOptions { TimeColumn = "Created", End = new(date: DateTime.Parse(entry["End"], CultureInfo.InvariantCulture)) };
            IEnumerable<Series> Import(ImportOptions chosen) =>
                new Importer(chosen, _ => { }, WorkMonitor.None).ReadFile(path, refusal => throw refusal)
                    .Select(data => new Series(entry["Project"], data));

            Streams.Add(Named[name] = Import(options).Single());
            Parts.AddRange(columns.Intersect(["Component", "Severity"]).SelectMany(column => Import(options with { GroupBy = [column] })));
            foreach (var release in columns.Contains("Version") ? Import(options with { VersionColumn = "Version" }) : [])
            {
                Releases.Add(Named[$"{name}@{release.Data.Name}"] = release);
            }
        }
    }

    /// <summary>By their names in the index.</summary>
    public Dictionary<string, Series> Named { get; } = [];

    public List<Series> Streams { get; } = [];

    /// <summary>Every version of every stream, however small.</summary>
    public List<Series> Releases { get; } = [];

    /// <summary>Each component and severity of every stream.</summary>
    public List<Series> Parts { get; } = [];
}
