using System.Text;

namespace Srgm.Core.Data;

/// <summary>
/// The text in which data and fits are saved: "srgm", a version, a colon and Base64 of little-endian fields.
/// Users keep these for years, so a change of layout needs a new version and a reader for every old one.
/// </summary>
internal static class SavedFormat
{
    private const string Prefix = "srgm1:";

    public static string Save(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream, Encoding.UTF8);
        write(writer);
        writer.Flush();
        return Prefix + Convert.ToBase64String(stream.GetBuffer(), 0, (int)stream.Length);
    }

    public static T Open<T>(string text, Func<BinaryReader, T> read)
    {
        if (!text.StartsWith(Prefix, StringComparison.Ordinal))
        {
            throw new SrgmException(
                "UnknownSavedFormat",
                ErrorKind.InvalidData,
                "The saved object is not in a format that this version of Srgm knows. "
                    + "Update Srgm, or import the source data again."
            );
        }

        try
        {
            using var reader = new BinaryReader(
                new MemoryStream(Convert.FromBase64String(text.Substring(Prefix.Length))),
                Encoding.UTF8
            );
            return read(reader);
        }
        catch (Exception cause) when (cause is FormatException or IOException or ArgumentException)
        {
            throw new SrgmException(
                "DamagedSavedObject",
                ErrorKind.InvalidData,
                "The saved object is damaged or cut short. Import the source data again.",
                cause
            );
        }
    }

    public static void WriteHistory(this BinaryWriter writer, FailureHistory data)
    {
        writer.Write(data.Name);
        writer.Write(data.ReadAs);
        writer.WriteArray(data.ExactTimes, writer.Write);
        writer.WriteArray(data.IntervalEnds, writer.Write);
        writer.WriteArray(data.IntervalCounts, writer.Write);
        writer.Write(data.EndTime);
        writer.Write(data.EndAssumed);
        writer.Write(data.Clock.Unit?.ToString() ?? "");
        writer.Write(data.Clock.Start?.Ticks ?? -1);
        writer.Write(data.Clock.Start?.Kind == DateTimeKind.Utc);
    }

    public static FailureHistory ReadHistory(this BinaryReader reader)
    {
        string name = reader.ReadString(),
            readAs = reader.ReadString();
        var data = FailureHistory.Create(
            name,
            reader.ReadArray(reader.ReadDouble),
            reader.ReadArray(reader.ReadDouble),
            reader.ReadArray(reader.ReadInt32),
            reader.ReadDouble()
        );
        bool endAssumed = reader.ReadBoolean();
        TimeUnit? unit = Enum.TryParse(reader.ReadString(), out TimeUnit known) ? known : null;
        long ticks = reader.ReadInt64();
        var kind = reader.ReadBoolean() ? DateTimeKind.Utc : DateTimeKind.Unspecified;
        return data with
        {
            ReadAs = readAs,
            EndAssumed = endAssumed,
            Clock = new(unit, ticks < 0 ? null : new DateTime(ticks, kind)),
        };
    }

    public static void WriteArray<T>(this BinaryWriter writer, T[] items, Action<T> write)
    {
        writer.Write(items.Length);
        Array.ForEach(items, write);
    }

    public static T[] ReadArray<T>(this BinaryReader reader, Func<T> read)
    {
        int length = reader.ReadInt32();
        var items = length >= 0 && length <= reader.BaseStream.Length ? new T[length] : throw new EndOfStreamException();
        for (int i = 0; i < length; i++)
        {
            items[i] = read();
        }

        return items;
    }
}
