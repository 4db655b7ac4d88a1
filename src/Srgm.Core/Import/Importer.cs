using System.Globalization;
using Srgm.Core.Data;
using Srgm.Core.Import.Checks;
using Srgm.Core.Import.DataSets;
using Srgm.Core.Import.Effort;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Records;
using Srgm.Core.Import.Tables;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import;

/// <summary>Reads failure data from files and piped values. Each stage has a folder, and returns a plain value.</summary>
internal sealed class Importer(ImportOptions options, Action<string> warn, WorkMonitor monitor)
{
    /// <summary>Takes the lines of -Verbose.</summary>
    public Action<string>? Explain { get; init; }

    /// <summary>
    /// The table of -EffortPath. It is read with the first input, so that a fault in it is an error of each input.
    /// </summary>
    public Lazy<EffortCalendar>? Effort { get; init; }

    /// <summary>
    /// The whole import. <see cref="TableReader"/> has turned bytes into rows, and only -Join gives several tables.
    /// </summary>
    private List<FailureHistory> Import(IEnumerable<Table> tables, DataName name)
    {
        var parts = new List<RecordSet>();
        foreach (var table in tables)
        {
            var profile = new TableProfile(table, options); // What each column holds, and which tool wrote the file.
            var mapping = ColumnMapper.Map(profile, options); // Which column is the time, the count, the key...
            mapping.Explain(Explain);
            parts.Add(RecordReader.Read(mapping, options, monitor)); // The one pass: each row is kept or accounted for.
        }

        var records = TicketMerge.CountOnce(RecordJoin.Of(parts), keyIsNamed: options.KeyColumn is not null);
        var timeline = Timeline.Of(records, options); // Dates, gaps or intervals become times on a clock.
        var result = DataSetBuilder.Build(timeline, name, options, monitor); // The user's unit, end, interval and names.
        return WithEffort(result.With(ImportChecks.Run(parts, new(records, timeline, options), result)));
    }

    /// <param name="refuse">Takes the refusal of one worksheet while the others go on.</param>
    public List<FailureHistory> ReadFile(string path, Action<SrgmException> refuse)
    {
        using var file = TableReader.Open(path, options, monitor);
        return Announce(
            file.SheetCount > 0 ? new WorkbookImport(file, options, Import).Read(refuse) : Import(file.Tables, NameFor(file.Name))
        );
    }

    /// <summary>Reads files, and the sheets in them, as parts of one table. If one is refused, all are.</summary>
    public List<FailureHistory> ReadJoined(IReadOnlyList<string> paths)
    {
        IEnumerable<Table> Tables(string path)
        {
            using var file = TableReader.Open(path, options, monitor);
            foreach (var table in file.SheetCount > 0 ? WorkbookImport.ToJoin(file, options) : file.Tables)
            {
                yield return table;
            }
        }

        return Announce(Import(paths.SelectMany(Tables), NameFor(DataName.Common(paths))));
    }

    /// <param name="values">Cells, <see cref="Fields"/> and lists of them.</param>
    public List<FailureHistory> ReadValues(IEnumerable<object?> values)
    {
        var name = NameFor("Data");
        return Announce(Import([TableReader.FromValues(values, name.Whole, options, monitor)], name));
    }

    /// <summary>Reads one of the module's own files of numbered failure times in hours, without loading the readers.</summary>
    public List<FailureHistory> ReadSample(string path, string name)
    {
        string[] lines = File.ReadAllLines(path);
        double[] times = new double[lines.Length - 1];
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = double.Parse(lines[i + 1].Split(',')[1], CultureInfo.InvariantCulture);
        }

        return Reshape(
            FailureHistory.FromTimes(name, times) with
            {
                Clock = new(TimeUnit.Hours, null),
                ReadAs = $"Failure times from the sample {name}.",
            }
        );
    }

    /// <summary>Gives data that has been read already another name, unit, start, end or interval.</summary>
    public List<FailureHistory> Reshape(FailureHistory data)
    {
        var result = DataSetBuilder.Build(Timeline.Of(data), NameFor(data.Name), options, monitor);
        var added = ImportChecks.Run(result).FindAll(warning => !data.Warnings.Any(known => known.Id == warning.Id));
        var all = WithEffort(result.With([.. data.Warnings, .. added]));
        foreach (var warning in all[0].Warnings.Skip(data.Warnings.Count))
        {
            warn(warning.Message);
        }

        return all;
    }

    private List<FailureHistory> WithEffort(List<FailureHistory> all) =>
        Effort is null ? all : all.ConvertAll(Effort.Value.AttachTo);

    private DataName NameFor(string source) => new(options.Name ?? source, options.Name);

    // Groups share their warnings, which are shown once.
    private List<FailureHistory> Announce(List<FailureHistory> all)
    {
        var shown = new HashSet<string>();
        foreach (var data in all)
        {
            foreach (var warning in data.Warnings)
            {
                if (shown.Add(warning.Message))
                {
                    warn(warning.Message);
                }
            }
        }

        return all;
    }
}
