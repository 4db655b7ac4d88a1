using ExcelDataReader.Exceptions;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Tables.Layout;

namespace Srgm.Core.Import.Tables.Workbooks;

/// <summary>Excel's workbooks, with a table for each sheet.</summary>
internal sealed class WorkbookFormat : FileFormat
{
    public override TableFile? Read(InputFile file) =>
        file.Head is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..]
            ? Open(file)
            : null;

    private static TableFile Open(InputFile file)
    {
        if (file.IsPacked)
        {
            throw file.Place.Refusal("UnsupportedFormat", "this is a workbook or an archive inside gzip. Unpack it first.");
        }

        var book = Guarded<Workbook>(file, () =>
            file.Head[0] == 0x50
                ? new OpenXmlWorkbook(new(file.Open(), file.Place, file.Monitor))
                : new BinaryWorkbook(file.Open())
        );
        return file.Own(book).SheetNames.Count > 0
            ? new(file, Tables(book, file)) { SheetNames = book.SheetNames }
            : throw Damaged(file, null);
    }

    private static IEnumerable<Table> Tables(Workbook book, InputFile file)
    {
        string[] wanted = file.Options.Worksheets;
        for (int index = 0; index < book.SheetNames.Count; index++)
        {
            string name = book.SheetNames[index];
            if (wanted.Length == 0 || Array.Exists(wanted, other => TableFile.IsSameSheet(other, name)))
            {
                var sheet = Guarded(file, () => book.Open(index));
                sheet = sheet with { Rows = Guarded(file, sheet.Rows) };
                var place = new Place($"{file.Place.Name}, sheet '{CellText.Printable(name)}'");
                var rows = new WorksheetRows(sheet, place, file.Options.Dates) { SheetName = name };
                rows.Facts.DatesFrom1904 = book.From1904;
                yield return TableSearch.Find(file.Own(rows), file.Options.Dates);
            }
        }
    }

    private static IEnumerable<SheetRow> Guarded(InputFile file, IEnumerable<SheetRow> rows)
    {
        using var cursor = rows.GetEnumerator();
        for (Func<bool> next = cursor.MoveNext; Guarded(file, next);)
        {
            yield return cursor.Current;
        }
    }

    private static T Guarded<T>(InputFile file, Func<T> read)
    {
        try
        {
            file.Monitor.Check();
            return read();
        }
        catch (InvalidPasswordException cause)
        {
            throw file.Place.Refusal("UnsupportedFormat", "the workbook has a password. Save a copy without one.", cause: cause);
        }
        catch (Exception cause)
            when (cause is not (SrgmException or OperationCanceledException)
                && !file.Monitor.Cancellation.IsCancellationRequested)
        {
            // On damaged bytes parsing fails with whatever it runs into, from XmlException to IndexOutOfRangeException.
            throw Damaged(file, cause);
        }
    }

    private static SrgmException Damaged(InputFile file, Exception? cause) =>
        file.Place.Refusal(
            "DamagedWorkbook",
            "the workbook is damaged or cut short. Open it in a spreadsheet and save it again, or export it anew.",
            cause: cause
        );
}
