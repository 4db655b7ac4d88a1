using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables;

/// <summary>An .xlsx or .xls workbook, as the rows of one sheet after another.</summary>
internal sealed class Workbook : RowSource
{
    private const long MaxUnpackedBytes = 512L * 1024 * 1024;

    private readonly IExcelDataReader reader;
    private readonly ImportLog log;
    private readonly WorkMonitor monitor;
    private bool started;

    public Workbook(Stream stream, bool zipped, ImportLog log, WorkMonitor monitor)
    {
        (this.log, this.monitor) = (log, monitor);
        TextEncodings.RegisterCodePages();
        reader = Guarded(() =>
        {
            if (zipped)
            {
                CheckArchive(stream);
            }

            stream.Position = 0;
            return ExcelReaderFactory.CreateReader(new WatchedStream(stream, monitor), new() { LeaveOpen = true });
        });
    }

    public int SheetCount => reader.ResultsCount;

    public string SheetName => reader.Name ?? "";

    public override int Width => reader.FieldCount;

    public override object? this[int column] =>
        Guarded(() => reader.GetValue(column)) switch
        {
            null => null,
            string text => CellText.Clean(text),

            // A time with no date is counted from day zero of either date system.
            DateTime { Year: <= 1900 } date => date - new DateTime(1899, 12, 31),
            DateTime { Year: 1904 } date => date - new DateTime(1904, 1, 1),
            int number => (double)number,
            bool flag => flag ? "true" : "false",
            var other => other,
        };

    public bool NextSheet()
    {
        bool first = !started;
        (started, Number) = (true, 0);
        return first ? SheetCount > 0 : Guarded(reader.NextResult);
    }

    public override bool Read()
    {
        monitor.Check();
        Number++;
        return Guarded(reader.Read);
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    private void CheckArchive(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedBytes)
        {
            throw log.Refusal(
                "WorkbookTooLarge",
                "the workbook unpacks to more than 512 MB, which is the limit. " + "Save the sheet as CSV.",
                ErrorKind.LimitExceeded
            );
        }

        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
        {
            throw log.Refusal(
                "UnsupportedFormat",
                "this is a zip archive, but not an Excel workbook. " + "Unpack it, or save the data as .xlsx or CSV."
            );
        }
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException cause)
        {
            throw log.Refusal("UnsupportedFormat", "the workbook has a password. Save a copy without one.", cause: cause);
        }
        catch (Exception cause)
            when (cause is not (SrgmException or OperationCanceledException) && !monitor.Cancellation.IsCancellationRequested)
        {
            // On damaged bytes the library fails with whatever its parsing runs into, from XmlException to IndexOutOfRangeException.
            throw log.Refusal(
                "DamagedWorkbook",
                "the workbook is damaged or cut short. " + "Open it in a spreadsheet and save it again, or export it anew.",
                cause: cause
            );
        }
    }
}
