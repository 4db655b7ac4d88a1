using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Sylvan.Data.Csv;

namespace Srgm.Core.Import.Tables.Delimited;

/// <summary>The records of a CSV file, streamed. Only the cells that are asked for become strings.</summary>
internal sealed class DelimitedRows(TextFile file, char delimiter, Place place)
    : RowSource(place, TableFormat.Delimited, file.Facts)
{
    /// <summary>A delimiter that no text holds, to read whole lines.</summary>
    public const char WholeLines = '\x1F';

    private CsvDataReader? reader;
    private bool lax;

    public override int Width
    {
        [MethodImpl(HotPath.Optimized)]
        get => reader!.RowFieldCount;
    }

    public override object? this[int column]
    {
        [MethodImpl(HotPath.Optimized)]
        get => CellText.Clean(reader!.GetString(column));
    }

    [MethodImpl(HotPath.Optimized)]
    public override int CopyText(int column, char[] buffer)
    {
#if NET
        var text = column < reader!.RowFieldCount ? reader.GetFieldSpan(column) : default;
        int length = text.TryCopyTo(buffer) ? text.Length : buffer.Length;
#else
        int length = column < reader!.RowFieldCount ? (int)reader.GetChars(column, 0, buffer, 0, buffer.Length) : 0;
#endif

        // A text that fills the buffer may go on, and one that may be padded has to be cleaned.
        bool usable =
            length == 0
            || (length < buffer.Length && buffer[0] is > ' ' and < '\x7F' && buffer[length - 1] is > ' ' and < '\x7F');
        return usable ? length : -1;
    }

    [MethodImpl(HotPath.Optimized)]
    public override bool Read()
    {
        try
        {
            bool found = (reader ??= Start()).Read();
            Number += found ? 1 : 0;
            return found;
        }
        catch (CsvRecordTooLargeException cause)
        {
            throw Place.Refusal(
                "RowTooLong",
                $"{Place.Row(Number + 1)} runs past 16 million characters, which is the limit. "
                    + "Look there for a quote that is never closed.",
                ErrorKind.LimitExceeded,
                cause
            );
        }
        catch (CsvFormatException) when (!lax)
        {
            Facts.StrayQuoteRow = Number + 1;
            RestartLax();
            return Read();
        }
    }

    public override void Dispose()
    {
        reader?.Dispose();
        base.Dispose();
    }

    // The library cannot change its style midway, so the rows so far are read again and passed over.
    private void RestartLax()
    {
        reader?.Dispose();
        int resume = Number;
        (reader, lax, Number) = (null, true, 0);
        while (Number < resume && Read()) { }
    }

    private CsvDataReader Start() =>
        CsvDataReader.Create(
            file.Open(),
            new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = delimiter,
                Quote = delimiter == WholeLines ? '\x1E' : '"',
                Escape = delimiter == WholeLines ? '\x1E' : '"',

                // Redmine's header starts with #, so no character opens a comment.
                Comment = '\uFFFF',
                CsvStyle = lax ? CsvStyle.Lax : CsvStyle.Standard,
                StringFactory = new WordPool().Get,
                BufferSize = 1 << 16,
                MaxBufferSize = TextFile.MaxRowLength,
            }
        );
}
