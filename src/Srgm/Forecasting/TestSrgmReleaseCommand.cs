using System.Management.Automation;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SrgmRelease", DefaultParameterSetName = nameof(MaxFailures))]
[OutputType(typeof(bool), typeof(SrgmReleaseVerdict))]
public sealed class TestSrgmReleaseCommand : ForecastingCmdlet
{
    private int inputs,
        passes;

    [Parameter(Mandatory = true, ParameterSetName = nameof(MaxFailures))]
    public TimeValue Horizon { get; set; } = null!;

    [Parameter(Mandatory = true, ParameterSetName = nameof(MaxFailures))]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFailures { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Reliability))]
    [ValidateProbability]
    public double Reliability { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Reliability))]
    public TimeValue MissionTime { get; set; } = null!;

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    protected override void EndProcessing()
    {
        if (!Detailed && inputs > 1 && passes < inputs)
        {
            WriteWarning(
                $"{inputs - passes} of {inputs} inputs did not pass, but PowerShell takes any list of several results as true. "
                    + "Test them one at a time, or pass -ErrorAction Stop and check the list with -contains $false."
            );
        }
    }

    private protected override void Answer(FitOrData input)
    {
        inputs++;
        var forecast = Forecast.Of(input.Data, input.Fit, Seed, Monitor);
        var verdict =
            ParameterSetName == nameof(Reliability)
                ? ReleaseVerdict.ForReliability(
                    forecast,
                    Reliability,
                    MissionTime.ToDuration(input.Data, nameof(MissionTime)),
                    Confidence
                )
                : ReleaseVerdict.ForFailures(forecast, Horizon.ToDuration(input.Data, nameof(Horizon)), MaxFailures, Confidence);
        if (ReleaseVerdict.Caution(input.Data) is { } caution)
        {
            WriteWarning(caution);
        }

        passes += verdict.Ready ? 1 : 0;
        WriteObject(Detailed ? new SrgmReleaseVerdict(forecast, verdict) : verdict.Ready);
    }
}
