using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Select, "FailureData")]
[OutputType(typeof(FailureData))]
public sealed class SelectFailureDataCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? First { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? From { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? Until { get; set; }

    [Parameter]
    public SwitchParameter ExcludeOutlier { get; set; }

    protected override void ProcessRecord()
    {
        foreach (var data in InputObject)
        {
            Attempt(data, () => WriteObject(new FailureData(Select(data.History))));
        }
    }

    private FailureHistory Select(FailureHistory data)
    {
        // Until goes first, because From moves the clock that both are read on.
        if (Until?.ToTime(data, nameof(Until)) is { } end)
        {
            WarnIfMoved(data, nameof(Until), end, data.EndAt(end));
            if (data.EndAt(end) > data.EndTime && !data.EndAssumed)
            {
                string message =
                    $"{data.Name}: observation ended at {Wording.Number(data.EndTime)}, and -Until takes the time from there to "
                    + $"{Wording.Number(end)} as failure-free. Pass an earlier -Until if nobody was watching.";
                WriteWarning(message);
                data = data with { Warnings = [.. data.Warnings, new("EndExtended", message)] };
            }

            data = data.Until(end);
        }

        if (From?.ToTime(data, nameof(From)) is { } start)
        {
            WarnIfMoved(data, nameof(From), start, data.StartAt(start));
            data = data.From(start);
        }

        if (First is { } count)
        {
            data = data.First(count);
            if (data.FailureCount > count)
            {
                WriteWarning(
                    $"{data.Name}: failure {count} shares its interval with later ones, so {data.FailureCount} failures are kept."
                );
            }
        }

        return ExcludeOutlier ? WithoutOutliers(data) : data;
    }

    // This is what was asked for, so nothing is written here. But a decision must know that it is not about the present.
    private static FailureHistory WithoutOutliers(FailureHistory data)
    {
        var kept = data.ExcludeOutlier();
        string message =
            $"{data.Name}: -ExcludeOutlier left out the newest failures, so the data ends at {data.Clock.Describe(kept.EndTime)} "
            + $"and not at {data.Clock.Describe(data.EndTime)}. Decide on the whole data.";
        return kept.EndTime < data.EndTime
            ? kept with { Warnings = [.. kept.Warnings, new("LateFailuresExcluded", message)] }
            : kept;
    }

    private void WarnIfMoved(FailureHistory data, string parameter, double asked, double used)
    {
        if (Wording.Number(asked, 12) != Wording.Number(used, 12))
        {
            WriteWarning(
                $"{data.Name}: -{parameter} falls at {Wording.Number(asked)}, inside an interval "
                    + "whose failures were only counted. "
                    + $"That interval is left out, and the cut is at {Wording.Number(used)}."
            );
        }
    }
}
