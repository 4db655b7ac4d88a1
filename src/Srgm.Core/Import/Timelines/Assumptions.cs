namespace Srgm.Core.Import.Timelines;

/// <summary>What had to be taken on trust in putting records on a clock. The checks say so.</summary>
[Flags]
internal enum Assumptions
{
    None = 0,

    /// <summary>Only the order of the values said whether they are times or gaps, or else ends or lengths.</summary>
    FormOfTimes = 1,
    Sorted = 2,

    /// <summary>The first period has a number such as 0 or 23.</summary>
    FirstPeriod = 4,

    /// <summary>The first of some dated totals closes an interval as long as the second.</summary>
    FirstInterval = 8,
    SparseDates = 16,

    /// <summary>Groups that may be separate runs were given one end.</summary>
    SharedEnd = 32,
}
