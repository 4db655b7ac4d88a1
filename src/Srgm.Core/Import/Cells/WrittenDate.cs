using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

internal enum DayShape
{
    /// <summary>Year, month and day, beyond doubt.</summary>
    YearFirst,

    /// <summary>Day and month in either order, then a full year.</summary>
    YearLast,

    /// <summary>Three numbers of at most two digits.</summary>
    Short,

    /// <summary>A month and a day. <see cref="MissingYears.Placeholder"/> stands first, for the year.</summary>
    NoYear,
}

/// <summary>A calendar day as it was written. A month's name, where there is one, stands for <see cref="Second"/>.</summary>
internal readonly record struct WrittenDay(DayShape Shape, int First, int Second, int Third, string? MonthName = null)
{
    /// <summary>It is written in numbers whose order the cell alone does not fix.</summary>
    public bool HasOpenOrder => Shape is DayShape.YearLast or DayShape.Short;

    [MethodImpl(HotPath.Inlined)]
    public bool Equals(WrittenDay other) =>
        Third == other.Third
        && First == other.First
        && Second == other.Second
        && Shape == other.Shape
        && MonthName == other.MonthName;

    public override int GetHashCode() =>
        ((First * 397 + Second) * 397 + Third) * 397
        + (MonthName is null ? 0 : MonthName[0] * 31 + MonthName[MonthName.Length - 1]);
}

/// <summary>One date cell, taken apart as far as is possible without the rest of its column.</summary>
/// <param name="Offset">Ticks ahead of UTC, where the stamp says.</param>
/// <param name="WholeMonth">The text names a month and no day.</param>
internal readonly record struct WrittenDate(WrittenDay Day, long? TimeOfDay = null, long? Offset = null, bool WholeMonth = false)
{
    /// <summary>It was a spreadsheet's count of days, which looks like any other number.</summary>
    public bool IsSerial { get; init; }

    public static WrittenDate Of(DateTime date, long? offset) =>
        new(new(DayShape.YearFirst, date.Year, date.Month, date.Day), date.TimeOfDay.Ticks, offset);

    /// <summary>The century of a two-digit year is fixed here, as the machine's own window differs between systems.</summary>
    public static int FullYear(int year) => year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}
