using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Core.Import;
using Srgm.Hosting;

namespace Srgm.Commands;

/// <summary>The parameters that shape failure data, whether it comes from a file or from the pipeline.</summary>
public abstract class FailureSourceCommand : SrgmCmdlet
{
    [Parameter]
    [ValidateSet("FailureTimes", "Gaps", "Counts", "CumulativeCounts", "Dates")]
    public string? As { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? Where { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? GroupBy { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? Start { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? End { get; set; }

    [Parameter]
    [ValidateSet("Milliseconds", "Seconds", "Minutes", "Hours", "Days", "Weeks")]
    public string? TimeUnit { get; set; }

    [Parameter]
    public double? TimeScale { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? Interval { get; set; }

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private protected bool ChoosesRows => As is not null || Where is not null || GroupBy is not null;

    private protected static SrgmException Invalid(string message) => new("InvalidOption", ErrorKind.InvalidArgument, message);

    private protected ImportOptions SharedOptions(string? timeColumn, string? countColumn) =>
        new()
        {
            As = As is null ? null : (DataForm)Enum.Parse(typeof(DataForm), As, ignoreCase: true),
            TimeColumn = timeColumn,
            CountColumn =
                countColumn is null || As?.ToUpperInvariant() is not ("GAPS" or "FAILURETIMES")
                    ? countColumn
                    : throw Invalid(
                        $"-As {As} reads one failure from each row, which leaves no use for counts. "
                            + "Drop one of the two parameters."
                    ),
            Where = Where is null ? [] : WhereConditions.From(Where),
            GroupBy = GroupBy,
            Start = Start is null
                ? null
                : Start.Date
                    ?? throw Invalid(
                        $"-Start is the date of time 0, but {Start} is no date. "
                            + "To drop the start of the data, use Select-FailureData -From."
                    ),
            End = End?.Argument,
            Unit = TimeUnit is null ? null : (TimeUnit)Enum.Parse(typeof(TimeUnit), TimeUnit, ignoreCase: true),
            Scale = TimeScale is null or (> 0 and < double.PositiveInfinity)
                ? TimeScale
                : throw Invalid("-TimeScale multiplies every time. Pass a finite number above 0."),
            Interval =
                Interval is null || Interval.Number is > 0 and < double.PositiveInfinity || Interval.Span > TimeSpan.Zero
                    ? Interval?.Argument
                    : throw Invalid($"-Interval {Interval} is no length of time. Pass a number above 0, or a TimeSpan."),
            Culture = Culture is null ? null : Known(Culture),
            DateFormat = DateFormat is null ? null : Usable(DateFormat),
            Name = Name,
        };

    private protected void Write(List<FailureHistory> all) => all.ForEach(data => WriteObject(new FailureData(data)));

    private static string Usable(string format)
    {
        try
        {
            string written = new DateTime(2025, 4, 17).ToString(format, CultureInfo.InvariantCulture);
            return written.Contains("25")
                ? format
                : throw Invalid($"-DateFormat {format} has no year. Pass a .NET format such as 'dd/MM/yyyy HH:mm'.");
        }
        catch (Exception cause) when (cause is FormatException or ArgumentException)
        {
            throw Invalid($"-DateFormat {format} is no date format. Pass a .NET format such as 'dd/MM/yyyy HH:mm'.");
        }
    }

    // .NET makes up a culture for any name that is well formed, and gives it American dates.
    private static CultureInfo Known(CultureInfo culture) =>
        CultureInfo.GetCultures(CultureTypes.AllCultures).Any(known => known.Name == culture.Name)
        || culture.Name.StartsWith("zh-", StringComparison.Ordinal)
            ? culture
            : throw Invalid($"There is no culture named '{culture.Name}'. Pass a name such as en-GB or de-DE.");
}
