using System.Management.Automation;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SrgmRelease", DefaultParameterSetName = nameof(MaxOpen))]
[OutputType(typeof(bool), typeof(SrgmReleaseVerdict))]
public sealed class TestSrgmReleaseCommand : ForecastingCmdlet
{
    private int inputs,
        passes;

    [Parameter(Mandatory = true, ParameterSetName = nameof(MaxFailures), HelpMessage = Prompt.Horizon)]
    public TimeValue Horizon { get; set; } = null!;

    [Parameter(Mandatory = true, ParameterSetName = nameof(MaxFailures), HelpMessage = Prompt.MaxFailures)]
    [Alias("Max")]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFailures { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Reliability), HelpMessage = Prompt.Reliability)]
    [ValidateProbability]
    public double Reliability { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Reliability), HelpMessage = Prompt.MissionTime)]
    public TimeValue MissionTime { get; set; } = null!;

    [Parameter(ParameterSetName = nameof(MaxFailures))]
    [Parameter(ParameterSetName = nameof(Reliability))]
    [Parameter(
        Mandatory = true,
        ParameterSetName = nameof(MaxOpen),
        HelpMessage = "The most bugs that may still be open. To limit new ones, press Ctrl+C and pass -Horizon and -MaxFailures."
    )]
    [ValidateRange(0, int.MaxValue)]
    public int? MaxOpen { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    protected override void EndProcessing()
    {
        if (!Detailed && inputs > 1 && passes < inputs)
        {
            WriteWarning(
                $"{inputs - passes} of {inputs} inputs did not pass, but PowerShell takes any list of several results as true. "
                    + "Use Assert-SrgmRelease, which passes only if every input does."
            );
        }
    }

    private protected override void Answer(FitOrData input)
    {
        inputs++;
        var gate = new Gate(Forecasts, Confidence, MaxOpen)
        {
            Failures = ParameterSetName == nameof(MaxFailures) ? (Horizon, MaxFailures) : null,
            Mission = ParameterSetName == nameof(Reliability) ? (Reliability, MissionTime) : null,
        };
        var decision = gate.Decide(input);
        Warn(input.Data, decision.Doubts);
        passes += decision.Ready ? 1 : 0;
        WriteObject(Detailed ? gate.Explain(decision) : decision.Ready);
    }
}
