using System.Globalization;
using Srgm.Core.Data;
using Srgm.Core.Import.Interpretation;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import;

/// <summary>Reads failure data from files and piped values. A file's kind is told by its content, not by its extension.</summary>
internal sealed class Importer(ImportOptions options, Action<string> warn, WorkMonitor monitor)
{
    private const long MaxFileBytes = 2L * 1024 * 1024 * 1024;
    private const int HeadBytes = 512 * 1024;

    /// <param name="refuse">Takes the refusal of one worksheet while the others go on.</param>
    public List<FailureHistory> ReadFile(string path, Action<SrgmException> refuse)
    {
        var log = new ImportLog(Path.GetFileName(path));
        string name = options.Name ?? Path.GetFileNameWithoutExtension(path);
        try
        {
            // Excel keeps its files open for writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            byte[] head = ReadHead(stream, log);
            return
                head
                    is [0x50, 0x4B, 3, 4, ..]
                        or [0xD0, 0xCF, 0x11, 0xE0, ..]
                        or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..]
                ? new WorkbookImport(path, name, options, warn, refuse, monitor).Read(stream, zipped: head[0] == 0x50)
                : Report(ReadText(new(stream, head, options, log, monitor), head, name, log), log);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw log.Refusal(
                "UnreadableFile",
                "the file cannot be read. " + $"{cause.Message} Check that it is an ordinary file that you may open.",
                ErrorKind.ReadError,
                cause
            );
        }
    }

    /// <summary>Reads one of the module's own files of numbered failure times in hours, which needs no looking into.</summary>
    public List<FailureHistory> ReadSample(string path, string name)
    {
        var log = new ImportLog(name);
        string[] lines = File.ReadAllLines(path);
        double[] times = new double[lines.Length - 1];
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = double.Parse(lines[i + 1].Split(',')[1], CultureInfo.InvariantCulture);
        }

        var reading = new Reading(
            new Series[] { new(null, times, [], []) { EndAssumed = true } },
            new(TimeUnit.Hours, null),
            $"Failure times from the sample {name}."
        );
        return Report(TableImport.Finish(reading, options.Name ?? name, null, options, log, monitor), log);
    }

    /// <summary>Gives data that has been read already another name, unit, start, end or interval.</summary>
    public List<FailureHistory> Reshape(FailureHistory data)
    {
        var log = new ImportLog(data.Name);
        var series = new Series(null, data.ExactTimes, data.IntervalEnds, data.IntervalCounts)
        {
            End = data.EndTime,
            EndAssumed = data.EndAssumed,
        };
        return Report(
            TableImport.Finish(new([series], data.Clock, data.ReadAs), options.Name ?? data.Name, null, options, log, monitor),
            log
        );
    }

    /// <param name="values">Cells, <see cref="Fields"/> and lists of them.</param>
    public List<FailureHistory> ReadValues(IEnumerable<object?> values)
    {
        string name = options.Name ?? "Data";
        var log = new ImportLog(name);
        return Report(Interpret(new RecordSource(options, log).FromValues(values), name, log), log);
    }

    private static byte[] ReadHead(FileStream stream, ImportLog log)
    {
        if (stream.Length > MaxFileBytes)
        {
            throw log.Refusal(
                "FileTooLarge",
                "the file is larger than 2 GB, which is the limit. " + "Export fewer columns, or split it.",
                ErrorKind.LimitExceeded
            );
        }

        return new BinaryReader(stream).ReadBytes((int)Math.Min(stream.Length, HeadBytes));
    }

    private List<FailureHistory> ReadText(TextFile file, byte[] head, string name, ImportLog log)
    {
        if (TextKind.IsJson(file.Head, head, log) && options.Delimiter is null)
        {
            return Interpret(new RecordSource(options, log).FromJson(file), name, log);
        }

        var layout = new TextLayout(file, options, log);
        using var rows = layout.Open();
        return Interpret(HeaderSearch.Find(rows, layout.Delimiter, options, log), name, log);
    }

    private List<FailureHistory> Interpret(Table table, string name, ImportLog log) =>
        TableImport.Read(table, name, options.Name, options, log, monitor);

    private List<FailureHistory> Report(List<FailureHistory> data, ImportLog log)
    {
        log.Warnings.ForEach(warn);
        return data;
    }
}
