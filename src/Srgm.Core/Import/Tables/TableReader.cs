using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Tables.Delimited;
using Srgm.Core.Import.Tables.Json;
using Srgm.Core.Import.Tables.Logs;
using Srgm.Core.Import.Tables.Workbooks;
using Srgm.Core.Import.Tables.Xml;

namespace Srgm.Core.Import.Tables;

/// <summary>The first stage of an import: from bytes or piped values to rows. Content alone tells a format.</summary>
internal static class TableReader
{
    /// <summary>In the order in which they are asked. The last takes any text.</summary>
    private static readonly FileFormat[] Formats =
    [
        new WorkbookFormat(),
        new UnsupportedFormats(),
        new CmTraceFormat(),
        new XmlFormat(),
        new JsonFormat(),
        new W3cLogFormat(),
        new LogFormat(),
        new DelimitedFormat(),
    ];

    public static TableFile Open(string path, ImportOptions options, WorkMonitor monitor)
    {
        var file = new InputFile(path, ReadOptions.Of(options), monitor);
        try
        {
            foreach (var format in Formats)
            {
                if (format.Read(file) is { } tables)
                {
                    return tables;
                }
            }

            throw new InvalidOperationException("The last format takes every file.");
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <param name="values">Cells, <see cref="Fields"/> and lists of them, or the lines of a log. Read more than once.</param>
    public static Table FromValues(IEnumerable<object?> values, string name, ImportOptions options, WorkMonitor monitor)
    {
        monitor.Check();
        var dates = new DateReader(options.DateStyle);
        return LogFormat.Read(values, name, dates) ?? new ObjectSearch(new(name, "item"), dates).InValues(values);
    }
}
