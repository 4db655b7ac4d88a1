using Srgm.Core.Import.Tables.Layout;

namespace Srgm.Core.Import.Tables.Delimited;

/// <summary>CSV and its kin, columns between white space, and a plain list.</summary>
internal sealed class DelimitedFormat : FileFormat
{
    // No text holds this mark either, but it leaves quotes their meaning.
    private const char QuotedLines = '\x1D';

    public override TableFile Read(InputFile file) => new(file, TableSearch.Find(file.Own(Rows(file)), file.Options.Dates));

    private static RowSource Rows(InputFile file)
    {
        var layout = TextLayoutGuess.Of(file);
        bool hasQuotes = file.Text.Head.IndexOf('"') >= 0;
        RowSource SplitAt(char mark) =>
            file.HeadIsWhole && !hasQuotes
                ? new UnquotedRows(file.Text, mark, file.Place) { Delimiter = layout.Delimiter }
                : new DelimitedRows(file.Text, mark, file.Place) { Delimiter = layout.Delimiter };
        return layout.Delimiter switch
        {
            ' ' => new WhitespaceRows(SplitAt(DelimitedRows.WholeLines), layout.Width, layout.Aligned, file.Options.Dates)
            {
                Delimiter = ' ',
            },
            DelimitedRows.WholeLines when hasQuotes => SplitAt(QuotedLines),
            var mark => SplitAt(mark),
        };
    }
}
