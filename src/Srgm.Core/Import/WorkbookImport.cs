using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.DataSets;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import;

/// <summary>Imports the sheets of a workbook that the user names, or else every sheet that holds failure data.</summary>
internal sealed class WorkbookImport(TableFile book, ImportOptions options, Func<Table[], DataName, List<FailureHistory>> import)
{
    private const int FewestRows = 3;

    private readonly List<FailureHistory> data = [];
    private readonly List<SrgmException> refusals = [.. Missing(book)],
        notData = [];
    private readonly List<string> passedOver = [];

    /// <summary>The sheets that -Join takes. A sheet of notes is no part of the data.</summary>
    public static IEnumerable<Table> ToJoin(TableFile book, ImportOptions options)
    {
        if (Missing(book).FirstOrDefault() is { } missing)
        {
            throw missing;
        }

        // The last part of a list may have only a row or two.
        var dates = new DateReader(options.DateStyle);
        bool ListsDates(Table table) =>
            table.Sample is [var first, ..] && table.HasHeader && Array.Exists(first.Cells, dates.IsDate);
        return book.Tables.Where(table =>
            IsAskedFor(book, options) || IsTabular(table, options) || HasKnownNames(table) || ListsDates(table)
        );
    }

    /// <param name="refuse">Takes the refusal of one sheet while the others go on.</param>
    public List<FailureHistory> Read(Action<SrgmException> refuse)
    {
        foreach (var table in book.Tables)
        {
            ReadSheet(table);
        }

        if (data.Count == 0)
        {
            refusals.Take(refusals.Count - 1).ToList().ForEach(refuse);
            throw refusals.LastOrDefault()
                ?? notData.FirstOrDefault()
                ?? book.Place.Refusal(
                    "NoFailures",
                    $"there are no failures in {CellText.QuoteSome(book.SheetNames)}. Check the export and its filter."
                );
        }

        refusals.ForEach(refuse);
        var unread = new DataWarning(
            "UnreadSheets",
            $"{book.Place.Name}: no failure data was recognised in the tables of {CellText.QuoteSome(passedOver)}. "
                + "Pass -Worksheet to see why."
        );
        return passedOver.Count == 0 ? data : data.ConvertAll(sheet => sheet with { Warnings = [.. sheet.Warnings, unread] });
    }

    private static IEnumerable<SrgmException> Missing(TableFile book) =>
        book.MissingSheets.Select(missing =>
            book.Place.Refusal(
                "WorksheetNotFound",
                $"there is no worksheet {CellText.Quote(missing)}. Choose from {CellText.QuoteSome(book.SheetNames, 40)}.",
                ErrorKind.NotFound
            )
        );

    private static bool IsAskedFor(TableFile book, ImportOptions options) =>
        book.SheetCount == 1 || options.Worksheets.Length > 0;

    private static bool IsTabular(Table table, ImportOptions options)
    {
        var dates = new DateReader(options.DateStyle);
        return table.Sample.Count(row => Array.Exists(row.Cells, dates.IsValue)) >= FewestRows;
    }

    private static bool HasKnownNames(Table table) => ColumnName.AreHeader(table.Columns);

    private void ReadSheet(Table table)
    {
        string sheet = CellText.Printable(table.SheetName!);
        try
        {
            data.AddRange(import([table], NameOf(sheet)));
        }
        catch (SrgmException refusal) when (refusal.Id != "DamagedWorkbook")
        {
            bool tabular = IsTabular(table, options);
            if (IsAskedFor(book, options) || (tabular && refusal.Id is not ("NoTimeColumn" or "ColumnNotFound")))
            {
                refusals.Add(refusal);
            }
            else if (tabular || HasKnownNames(table))
            {
                notData.Add(refusal);
                passedOver.Add(sheet);
            }
        }
    }

    private DataName NameOf(string sheet)
    {
        if (book.SheetCount == 1 || options.Worksheets.Length == 1)
        {
            return new(options.Name ?? (book.SheetCount == 1 ? book.Name : sheet), options.Name);
        }

        string name = options.Name is null ? sheet : $"{options.Name}/{sheet}";
        return new(name, name);
    }
}
