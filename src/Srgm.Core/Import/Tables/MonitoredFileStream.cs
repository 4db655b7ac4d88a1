namespace Srgm.Core.Import.Tables;

/// <summary>A file whose reading shows progress, heeds Ctrl+C even inside a library, and fails only with a refusal.</summary>
internal sealed class MonitoredFileStream : ReadOnlyStream
{
    private readonly FileStream inner;
    private readonly Place place;
    private readonly WorkMonitor monitor;

    public MonitoredFileStream(string path, Place place, WorkMonitor monitor)
    {
        (this.place, this.monitor) = (place, monitor);
        try
        {
            // Excel keeps its files open for writing.
            inner = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            Length = inner.Length;
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            inner?.Dispose();
            throw Unreadable(cause);
        }
    }

    public override bool CanSeek => true;

    public override long Length { get; }

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        monitor.Check((double)inner.Position / Math.Max(1, Length));
        try
        {
            return inner.Read(buffer, offset, count);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw Unreadable(cause);
        }
    }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    private SrgmException Unreadable(Exception cause) =>
        place.Refusal(
            "UnreadableFile",
            $"the file cannot be read. {cause.Message} Check that it is an ordinary file that you may open.",
            ErrorKind.ReadError,
            cause
        );
}
