namespace Srgm.Core.Data;

internal enum DataKind
{
    Times,
    Counts,
    Mixed,
}

/// <summary>
/// The failures seen from time 0 to <see cref="EndTime"/>: some at exact times, others only counted in intervals.
/// It takes ownership of the arrays that it is given, and nobody writes to them afterwards.
/// </summary>
internal sealed record FailureHistory
{
    public const int MaxFailures = 10_000_000;

    /// <summary>The longest time that a model works with, so that squares and ratios of times stay finite.</summary>
    public const double MaxTime = 1e150;

    private FailureHistory(
        string name,
        double[] exactTimes,
        double[] intervalEnds,
        int[] intervalCounts,
        int failureCount,
        double endTime
    )
    {
        Name = name;
        ExactTimes = exactTimes;
        IntervalEnds = intervalEnds;
        IntervalCounts = intervalCounts;
        FailureCount = failureCount;
        EndTime = endTime;
    }

    public string Name { get; init; }

    /// <summary>Failures whose time is known, in rising order. Ties and 0 are allowed.</summary>
    public double[] ExactTimes { get; }

    /// <summary>Strictly rising ends of intervals that cover (0, EndTime]; empty when every failure has its time.</summary>
    public double[] IntervalEnds { get; }

    /// <summary>Failures in each interval, not counting those in <see cref="ExactTimes"/>.</summary>
    public int[] IntervalCounts { get; }

    public int FailureCount { get; }

    public double EndTime { get; }

    /// <summary>Nobody said when observation stopped, so it was taken to stop with the last failure.</summary>
    public bool EndAssumed { get; init; }

    public Clock Clock { get; init; } = Clock.Unknown;

    /// <summary>A sentence that says how the source was understood.</summary>
    public string ReadAs { get; init; } = "";

    /// <summary>What was doubted on import.</summary>
    public IReadOnlyList<DataWarning> Warnings { get; init; } = [];

    public DataOrigin Origin { get; init; } = DataOrigin.Unknown;

    /// <summary>Null unless the source says when failures were resolved.</summary>
    public Tickets? Tickets { get; init; }

    /// <summary>Null unless this is one version of a file that was split by version.</summary>
    public VersionContext? Versions { get; init; }

    /// <summary>Null unless the source has a column of versions, and was not split by it.</summary>
    public SharedVersion[]? SharedVersions { get; init; }

    /// <summary>Null unless the testing effort is known.</summary>
    public EffortLog? Effort { get; init; }

    public DataKind Kind =>
        IntervalEnds.Length == 0 ? DataKind.Times
        : ExactTimes.Length == 0 ? DataKind.Counts
        : DataKind.Mixed;

    /// <param name="end">When observation stopped; null assumes that it was at the last failure.</param>
    public static FailureHistory FromTimes(string name, double[] times, double? end = null) => Create(name, times, [], [], end);

    public static FailureHistory FromCounts(string name, double[] intervalEnds, int[] counts, double? end = null) =>
        Create(name, [], intervalEnds, counts, end);

    /// <summary>Checks and builds data of any kind. It may hold no failures, as a quiet stretch or a simulation can.</summary>
    public static FailureHistory Create(
        string name,
        double[] exactTimes,
        double[] intervalEnds,
        int[] intervalCounts,
        double? end = null
    )
    {
        CheckOrder(name, exactTimes, "failure", allowTies: true);
        CheckOrder(name, intervalEnds, "interval", allowTies: false);
        long counted = CountFailures(name, intervalEnds, intervalCounts);
        if (counted + exactTimes.Length > MaxFailures)
        {
            throw new SrgmException(
                "TooManyFailures",
                ErrorKind.LimitExceeded,
                $"{name}: there are more than 10 million failures, which is the limit. Filter the data or split it."
            );
        }

        double lastEnd = intervalEnds.Length == 0 ? 0 : intervalEnds[intervalEnds.Length - 1];
        double last = Math.Max(lastEnd, exactTimes.Length == 0 ? 0 : exactTimes[exactTimes.Length - 1]);
        double endTime = end ?? last;
        if (!(endTime >= last) || double.IsInfinity(endTime))
        {
            throw new SrgmException(
                "EndBeforeLastFailure",
                ErrorKind.InvalidArgument,
                $"{name}: observation cannot end at {Wording.Number(endTime)}, because the data runs to {Wording.Number(last)}. "
                    + "Pass a later, finite -End, or cut the data with Select-FailureData -Until."
            );
        }

        CheckLength(name, endTime, longest: 1e300);
        if (counted == 0 && exactTimes.Length > 0)
        {
            (intervalEnds, intervalCounts) = ([], []);
        }
        else if (intervalEnds.Length > 0 && endTime > lastEnd)
        {
            (intervalEnds, intervalCounts) = ([.. intervalEnds, endTime], [.. intervalCounts, 0]);
        }

        bool endsAtFailure = exactTimes.Length > 0 && exactTimes[exactTimes.Length - 1] == endTime;
        return new(name, exactTimes, intervalEnds, intervalCounts, (int)counted + exactTimes.Length, endTime)
        {
            EndAssumed = end is null && endsAtFailure,
        };
    }

    /// <summary>These failures, with all that the data that they were taken from knows beside its own failures.</summary>
    public FailureHistory WithContextOf(FailureHistory whole) =>
        this with
        {
            Clock = whole.Clock,
            ReadAs = whole.ReadAs,
            Warnings = whole.Warnings,
            Origin = whole.Origin,
            Tickets = whole.Tickets,
            Versions = whole.Versions,
            SharedVersions = whole.SharedVersions,
            Effort = whole.Effort,
        };

    /// <summary>
    /// The observed curve: a row for each failure (exact times) or each interval (otherwise), with the failures up to it.
    /// </summary>
    public (double[] Times, int[] Cumulative) Rows()
    {
        double[] times = Kind == DataKind.Times ? ExactTimes : IntervalEnds;
        int[] cumulative = new int[times.Length];
        for (int row = 0, exact = 0, counted = 0; row < times.Length; row++)
        {
            if (Kind == DataKind.Times)
            {
                cumulative[row] = row + 1;
                continue;
            }

            while (exact < ExactTimes.Length && ExactTimes[exact] <= times[row])
            {
                exact++;
            }

            counted += IntervalCounts[row];
            cumulative[row] = counted + exact;
        }

        return (times, cumulative);
    }

    /// <summary>Refuses a length of observation above the longest, or well below its reciprocal.</summary>
    public static void CheckLength(string name, double endTime, double longest)
    {
        if (endTime > longest || (endTime > 0 && endTime * longest < 0.1))
        {
            throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidData,
                $"{name}: observation runs to {Wording.Number(endTime)}, which is too {(endTime > 1 ? "large" : "small")} "
                    + "to compute with. Use a unit of time in which it is between 1e-150 and 1e150."
            );
        }
    }

    private static void CheckOrder(string name, double[] times, string noun, bool allowTies)
    {
        double previous = 0;
        for (int i = 0; i < times.Length; previous = times[i++])
        {
            double time = times[i];
            if (!(time >= 0) || double.IsInfinity(time))
            {
                throw new SrgmException(
                    "InvalidTime",
                    ErrorKind.InvalidData,
                    $"{name}, {noun} {i + 1}: the time {Wording.Number(time)} is negative or not finite. "
                        + "Measure times from the start of testing."
                );
            }

            if (time < previous || (time == previous && !allowTies))
            {
                throw new SrgmException(
                    "TimesOutOfOrder",
                    ErrorKind.InvalidData,
                    $"{name}, {noun} {i + 1}: the time {Wording.Number(time)} does not come after "
                        + $"{Wording.Number(previous)}. Put the times in rising order."
                );
            }
        }
    }

    private static long CountFailures(string name, double[] intervalEnds, int[] counts)
    {
        if (counts.Length != intervalEnds.Length)
        {
            throw new ArgumentException("Each interval needs one count.", nameof(counts));
        }

        long total = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            total +=
                counts[i] >= 0
                    ? counts[i]
                    : throw new SrgmException(
                        "InvalidCount",
                        ErrorKind.InvalidData,
                        $"{name}, interval {i + 1}: the count {Wording.Number(counts[i])} is negative. "
                            + "Correct it to the number of failures in that interval."
                    );
        }

        return total;
    }
}
