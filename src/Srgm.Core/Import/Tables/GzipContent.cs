using System.IO.Compression;

namespace Srgm.Core.Import.Tables;

/// <summary>
/// What a gzip file unpacks to. GZipStream ends without a word where a file is cut short, so the length is checked here.
/// </summary>
internal sealed class GzipContent(Stream packed, Place place) : ReadOnlyStream
{
    private readonly GZipStream inner = new(packed, CompressionMode.Decompress, leaveOpen: true);
    private long length;
    private bool ended;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        try
        {
            read = ended ? 0 : inner.Read(buffer, offset, count);
        }
        catch (InvalidDataException cause)
        {
            throw Damaged(cause);
        }

        if ((length += read) > InputFile.MaxBytes)
        {
            throw InputFile.TooLarge(place);
        }

        if (read == 0 && count > 0 && !ended)
        {
            ended = true;
            if (LastStatedLength() != length && AllStatedLengths() != length)
            {
                throw Damaged(null);
            }
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    // RFC 1952: a member ends with its unpacked length, in four bytes.
    private long LastStatedLength()
    {
        const int EmptyMember = 20;
        packed.Position = Math.Max(0, packed.Length - 4);
        return packed.Length < EmptyMember ? -1 : new BinaryReader(packed).ReadUInt32();
    }

    // Joined files are members one after another, so a length also stands before each header but the first.
    private long AllStatedLengths()
    {
        const ulong Header = 0x088B1F,
            HeaderAndReservedFlags = 0xE0FFFFFF;
        long total = LastStatedLength();
        ulong window = 0;
        byte[] buffer = new byte[1 << 16];
        packed.Position = 0;
        for (int read; (read = packed.Read(buffer, 0, buffer.Length)) > 0;)
        {
            for (int i = 0; i < read; i++)
            {
                window = (window >> 8) | ((ulong)buffer[i] << 56);
                total += ((window >> 32) & HeaderAndReservedFlags) == Header && (uint)window <= length ? (uint)window : 0;
            }
        }

        return total;
    }

    private SrgmException Damaged(Exception? cause) =>
        place.Refusal(
            "DamagedArchive",
            "the gzip file is damaged or cut short. Fetch it again, or unpack it and import what it holds.",
            cause: cause
        );
}
