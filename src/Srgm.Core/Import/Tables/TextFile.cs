using System.Text;

namespace Srgm.Core.Import.Tables;

/// <summary>A file of text in a known encoding, which can be read from its start more than once.</summary>
internal sealed class TextFile
{
    /// <summary>The most characters in one row or one JSON text value. It bounds what a damaged file can make us hold.</summary>
    public const int MaxRowLength = 16 * 1024 * 1024;

    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly int markLength;
    private readonly WorkMonitor monitor;

    /// <param name="head">The file's first bytes.</param>
    public TextFile(Stream stream, byte[] head, ImportOptions options, ImportLog log, WorkMonitor monitor)
    {
        this.stream = stream;
        this.monitor = monitor;
        encoding = TextEncodings.Detect(head, options, log, out markLength);
        Head = encoding.GetString(head, markLength, head.Length - markLength).Replace("\r\n", "\n").Replace('\r', '\n');
        HeadIsWhole = head.Length == stream.Length;
    }

    /// <summary>The start of the text, with every line end as a line feed.</summary>
    public string Head { get; }

    public bool HeadIsWhole { get; }

    public TextReader Open()
    {
        stream.Position = markLength;
        return new Reader(this);
    }

    /// <summary>
    /// Reports progress, and turns a lone carriage return into a line feed, as the CSV parser expects one kind of line end.
    /// </summary>
    private sealed class Reader(TextFile file) : TextReader
    {
        private readonly StreamReader inner = new(
            file.stream,
            file.encoding,
            detectEncodingFromByteOrderMarks: false,
            1 << 16,
            leaveOpen: true
        );
        private readonly long length = Math.Max(1, file.stream.Length);

        public override int Read(char[] buffer, int index, int count)
        {
            file.monitor.Check((double)file.stream.Position / length);
            int end = index + inner.ReadBlock(buffer, index, count);
            for (int i = index; (i = Array.IndexOf(buffer, '\r', i, end - i)) >= 0; i++)
            {
                buffer[i] = (i + 1 < end ? buffer[i + 1] : inner.Peek()) == '\n' ? '\r' : '\n';
            }

            return end - index;
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
