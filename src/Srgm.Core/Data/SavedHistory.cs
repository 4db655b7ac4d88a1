namespace Srgm.Core.Data;

/// <summary>A data set in the <see cref="SavedFormat"/>. Each version adds its fields after those of the one before.</summary>
internal static class SavedHistory
{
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
        writer.WriteDate(data.Clock.Start);

        writer.WriteArray([.. data.Warnings], writer.WriteWarning);
        writer.WriteOrigin(data.Origin);
        writer.WriteOptional(data.Tickets, writer.WriteTickets);
        writer.WriteOptional(data.Versions, writer.WriteVersions);
        writer.WriteOptional(data.Effort, writer.WriteEffort);
        writer.WriteOptional(data.SharedVersions, shared => writer.WriteArray(shared, writer.WriteSharedVersion));
    }

    public static FailureHistory ReadHistory(this SavedReader reader)
    {
        string name = reader.ReadString(),
            readAs = reader.ReadString();
        var data = FailureHistory.Create(
            name,
            reader.ReadArray(reader.ReadDouble),
            reader.ReadArray(reader.ReadDouble),
            reader.ReadArray(reader.ReadInt32),
            reader.ReadDouble()
        ) with
        {
            ReadAs = readAs,
            EndAssumed = reader.ReadBoolean(),
            Clock = new(Enum.TryParse(reader.ReadString(), out TimeUnit unit) ? unit : null, reader.ReadDate()),
        };
        return reader.Version == 1
            ? data
            : data with
            {
                Warnings = reader.ReadArray(reader.ReadWarning),
                Origin = reader.ReadOrigin(),
                Tickets = reader.ReadOptional(reader.ReadTickets),
                Versions = reader.ReadOptional(reader.ReadVersions),
                Effort = reader.ReadOptional(reader.ReadEffort),
                SharedVersions = reader.ReadOptional(() => reader.ReadArray(reader.ReadSharedVersion)),
            };
    }

    private static void WriteWarning(this BinaryWriter writer, DataWarning warning)
    {
        writer.Write(warning.Id);
        writer.Write(warning.Message);
    }

    private static DataWarning ReadWarning(this BinaryReader reader) => new(reader.ReadString(), reader.ReadString());

    private static void WriteOrigin(this BinaryWriter writer, DataOrigin origin)
    {
        writer.Write(origin.RowsKept);
        writer.Write(origin.StartAssumed);
        writer.WriteDate(origin.NewestDate);
        writer.WriteArray(origin.ActiveDays, day => writer.WriteDate(day));
    }

    private static DataOrigin ReadOrigin(this BinaryReader reader) =>
        new()
        {
            RowsKept = reader.ReadString(),
            StartAssumed = reader.ReadBoolean(),
            NewestDate = reader.ReadDate(),
            ActiveDays = reader.ReadArray(() => reader.ReadDate() ?? throw new FormatException()),
        };

    private static void WriteTickets(this BinaryWriter writer, Tickets tickets)
    {
        writer.WriteArray(tickets.Opened, writer.Write);
        writer.WriteArray(tickets.Resolved, writer.Write);
    }

    private static Tickets ReadTickets(this BinaryReader reader) =>
        new(reader.ReadArray(reader.ReadDouble), reader.ReadArray(reader.ReadDouble));

    private static void WriteVersions(this BinaryWriter writer, VersionContext versions)
    {
        writer.WriteArray(
            [.. versions.All],
            version =>
            {
                writer.Write(version.Name);
                writer.WriteArray([.. version.Times.TakeWhile(time => time <= versions.KnownUntil)], writer.Write);
            }
        );
        writer.Write(versions.Own);
        writer.Write(versions.Start);
        writer.Write(versions.KnownUntil);
    }

    private static VersionContext ReadVersions(this BinaryReader reader) =>
        new(
            reader.ReadArray(() => new VersionReports(reader.ReadString(), reader.ReadArray(reader.ReadDouble))),
            reader.ReadInt32(),
            reader.ReadDouble(),
            reader.ReadDouble()
        );

    private static void WriteSharedVersion(this BinaryWriter writer, SharedVersion version)
    {
        writer.Write(version.Name);
        writer.Write(version.Until);
    }

    private static SharedVersion ReadSharedVersion(this BinaryReader reader) => new(reader.ReadString(), reader.ReadDouble());

    private static void WriteEffort(this BinaryWriter writer, EffortLog effort)
    {
        writer.WriteArray(effort.Names, writer.Write);
        writer.WriteArray(
            effort.Periods,
            period =>
            {
                writer.Write(period.Start);
                writer.Write(period.End);
                writer.WriteArray(period.Paces, writer.Write);
                writer.Write(period.RowLength);
            }
        );
    }

    private static EffortLog ReadEffort(this BinaryReader reader) =>
        new(reader.ReadArray(reader.ReadString), reader.ReadArray(reader.ReadEffortPeriod));

    private static EffortPeriod ReadEffortPeriod(this BinaryReader reader) =>
        new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadArray(reader.ReadDouble), reader.ReadDouble());
}
