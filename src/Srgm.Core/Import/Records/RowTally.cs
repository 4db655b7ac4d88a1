namespace Srgm.Core.Import.Records;

/// <summary>How many rows have one thing in common, and where the first is.</summary>
internal class RowTally
{
    public int Rows { get; private set; }

    public int FirstRow { get; private set; }

    public void Add(int row, int rows = 1)
    {
        FirstRow = Rows == 0 ? row : FirstRow;
        Rows += rows;
    }
}

/// <summary>The rows that were left out for one reason.</summary>
/// <param name="reason">Completes "3 rows ...".</param>
internal sealed class Omission(string reason, OmissionKind kind = OmissionKind.Ordinary) : RowTally
{
    public string Reason => reason;

    public OmissionKind Kind => kind;

    /// <summary>Rows whose places do not matter.</summary>
    public static Omission Of(string reason, int rows)
    {
        var omission = new Omission(reason);
        omission.Add(0, rows);
        return omission;
    }
}

/// <summary>What a check may look for among the omissions.</summary>
internal enum OmissionKind
{
    /// <summary>Asked for, or plainly harmless.</summary>
    Ordinary,
    Untimed,
    Unversioned,
    Empty,

    /// <summary>Unreadable, with no data below.</summary>
    Trailing,
    SecondTable,
}
