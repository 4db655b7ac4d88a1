namespace Srgm.Core.Import.Tables;

/// <summary>An open file, unpacked if it is gzip, which can be read from its start more than once.</summary>
internal sealed class InputFile : IDisposable
{
    public const long MaxBytes = 2L * 1024 * 1024 * 1024;

    private const int HeadBytes = 512 * 1024;

    private readonly MonitoredFileStream stream;
    private readonly List<IDisposable> readers = [];
    private TextFile? text;

    public InputFile(string path, ReadOptions options, WorkMonitor monitor)
    {
        (Place, Options, Monitor) = (new(Path.GetFileName(path)), options, monitor);
        stream = new(path, Place, monitor);
        try
        {
            if (stream.Length > MaxBytes)
            {
                throw TooLarge(Place);
            }

            Head = new BinaryReader(stream).ReadBytes((int)Math.Min(stream.Length, HeadBytes));
            IsPacked = Head is [0x1F, 0x8B, 8, ..];
            Head = IsPacked ? new BinaryReader(Open()).ReadBytes(HeadBytes) : Head;
        }
        catch
        {
            Dispose();
            throw;
        }

        bool named = IsPacked && path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        Name = Path.GetFileNameWithoutExtension(named ? Path.GetFileNameWithoutExtension(path) : path);
    }

    public string Name { get; }

    public Place Place { get; }

    public ReadOptions Options { get; }

    public WorkMonitor Monitor { get; }

    /// <summary>The first bytes, by which the format is told.</summary>
    public byte[] Head { get; }

    public bool HeadIsWhole => Head.Length < HeadBytes;

    public bool IsPacked { get; }

    public TextFile Text => text ??= new(this);

    public static SrgmException TooLarge(Place place) =>
        place.Refusal(
            "FileTooLarge",
            "the file is larger than 2 GB, which is the limit. Export fewer columns, or split it.",
            ErrorKind.LimitExceeded
        );

    /// <summary>The bytes from the start. The file closes the stream. One opened earlier must not be read again.</summary>
    public Stream Open()
    {
        stream.Position = 0;
        return IsPacked ? Own(new GzipContent(stream, Place)) : stream;
    }

    /// <summary>Has a reader closed with the file.</summary>
    public T Own<T>(T reader)
        where T : IDisposable
    {
        readers.Add(reader);
        return reader;
    }

    public void Dispose()
    {
        readers.ForEach(reader => reader.Dispose());
        stream.Dispose();
    }
}
