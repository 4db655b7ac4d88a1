using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Core.Import;
using Srgm.Core.Import.Effort;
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
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public IDictionary? Where { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public IDictionary? Exclude { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    public SwitchParameter AllowEmpty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? EffortPath { get; set; }

    [Parameter]
    public SwitchParameter CumulativeEffort { get; set; }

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

    private bool IsVerbose =>
        MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given)
            ? LanguagePrimitives.IsTrue(given)
            : GetVariableValue("VerbosePreference")?.ToString() is not (null or "SilentlyContinue" or "Ignore");

    private protected static SrgmException Invalid(string message) => new("InvalidOption", ErrorKind.InvalidArgument, message);

    /// <summary>Adds the shared parameters to a cmdlet's own.</summary>
    private protected ImportOptions WithShared(ImportOptions own)
    {
        Check(own);
        return own with
        {
            As = As is null ? null : (DataForm)Enum.Parse(typeof(DataForm), As, ignoreCase: true),
            Where = Where is null ? [] : RowConditions.From(Where, nameof(Where)),
            Exclude = Exclude is null ? [] : RowConditions.From(Exclude, nameof(Exclude)),
            GroupBy = GroupBy ?? [],
            AllowEmpty = AllowEmpty,
            CumulativeEffort = CumulativeEffort,
            EffortColumns = EffortPath is null ? own.EffortColumns : [],
            Start = Start?.Point.Date,
            End = End?.Point,
            Unit = TimeUnit is null ? null : (TimeUnit)Enum.Parse(typeof(TimeUnit), TimeUnit, ignoreCase: true),
            Scale = TimeScale,
            Interval = Interval?.Duration,
            Culture = Culture is null ? null : Known(Culture),
            DateFormat = DateFormat is null ? null : Usable(DateFormat),
            Name = Name,
        };
    }

    /// <param name="effortColumns">With -EffortPath, these are columns of that file.</param>
    private protected Importer NewImporter(ImportOptions options, string[]? effortColumns)
    {
        EffortCalendar ReadEffort() =>
            new(EffortTable.Read(this.ResolveInput(EffortPath!, literal: true)[0], effortColumns ?? [], options, Monitor));
        return new(options, WriteWarning, Monitor)
        {
            // The lines are built only if someone will see them: an export can have thousands of columns.
            Explain = IsVerbose ? WriteVerbose : null,
            Effort = EffortPath is null ? null : new(ReadEffort),
        };
    }

    private protected void Write(List<FailureHistory> all) => all.ForEach(data => WriteObject(new FailureData(data)));

    private void Check(ImportOptions own)
    {
        if (own.CountColumn is not null && As?.ToUpperInvariant() is "GAPS" or "FAILURETIMES")
        {
            throw Invalid(
                $"-As {As} reads one failure from each row, which leaves no use for counts. Drop one of the two parameters."
            );
        }

        if (AllowEmpty && End is null)
        {
            throw Invalid(
                "-AllowEmpty needs -Start and -End, since without a failure nothing says how long was observed. Pass both."
            );
        }

        if (CumulativeEffort && own.EffortColumns.Length == 0 && EffortPath is null)
        {
            throw Invalid(
                $"-CumulativeEffort describes the effort in {own.Parameter("Effort")} or -EffortPath. Pass one, or leave it out."
            );
        }

        if (Start is { Point.Date: null })
        {
            throw Invalid(
                $"-Start is the date of time 0, but {Start} is no date. "
                    + "To drop the start of the data, use Select-FailureData -From."
            );
        }

        if (TimeScale is not (null or (> 0 and < double.PositiveInfinity)))
        {
            throw Invalid("-TimeScale multiplies every time. Pass a finite number above 0.");
        }

        if (Interval?.Duration is not (null or { Number: > 0 and < double.PositiveInfinity } or { Span.Ticks: > 0 }))
        {
            throw Invalid($"-Interval {Interval} is no length of time. Pass a number above 0, or a TimeSpan.");
        }
    }

    private string Usable(string format)
    {
        try
        {
            string written = new DateTime(2025, 4, 17).ToString(format, CultureInfo.InvariantCulture);
            return written.Contains("25") || (Start is not null && written.Contains("17") && format.Contains("M"))
                ? format
                : throw Invalid($"-DateFormat {format} has no year. Pass one such as 'dd/MM/yyyy HH:mm', or -Start to give it.");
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
