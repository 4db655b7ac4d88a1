using System.Management.Automation;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "SrgmReleaseTime", DefaultParameterSetName = nameof(Reliability))]
[OutputType(typeof(SrgmReleaseTime))]
public sealed class GetSrgmReleaseTimeCommand : ForecastingCmdlet
{
    private const string Cost = "Cost";

    [Parameter(Mandatory = true, ParameterSetName = nameof(Reliability), HelpMessage = Prompt.Reliability)]
    [ValidateProbability]
    public double Reliability { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Reliability), HelpMessage = Prompt.MissionTime)]
    public TimeValue MissionTime { get; set; } = null!;

    [Parameter(Mandatory = true, ParameterSetName = nameof(MaxFailures), HelpMessage = Prompt.Horizon)]
    public TimeValue Horizon { get; set; } = null!;

    [Parameter(Mandatory = true, ParameterSetName = nameof(MaxFailures), HelpMessage = Prompt.MaxFailures)]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFailures { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Intensity), HelpMessage = "The failures per unit of time to reach.")]
    [ValidateAmount]
    public double Intensity { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(RemainingFaults), HelpMessage = "The faults that may be left.")]
    [ValidateAmount]
    public double RemainingFaults { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Cost, HelpMessage = "What it costs to fix a fault during testing.")]
    [ValidateAmount(AllowZero = true)]
    public double TestFixCost { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Cost, HelpMessage = "What it costs to fix a fault after release.")]
    [ValidateAmount(AllowZero = true)]
    public double FieldFixCost { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Cost, HelpMessage = "What one unit of time of testing costs.")]
    [ValidateAmount]
    public double TestCostPerUnit { get; set; }

    [Parameter(ParameterSetName = Cost)]
    [ValidateNotNull]
    public TimeValue? Lifetime { get; set; }

    private protected override void Answer(FitOrData input)
    {
        double lifetime = Lifetime?.ToTime(input.Data, nameof(Lifetime)) ?? double.PositiveInfinity;
        double timeAhead = ParameterSetName switch
        {
            nameof(Reliability) => MissionTime.ToDuration(input.Data, nameof(MissionTime)),
            nameof(MaxFailures) => Horizon.ToHorizon(input.Data, nameof(Horizon)),
            _ => 0,
        };
        var forecast = ForecastOf(input, input.Data.EndTime, timeAhead);
        var release = ParameterSetName switch
        {
            nameof(RemainingFaults) => ReleaseTime.ForRemainingFaults(forecast, RemainingFaults, Confidence, Monitor),
            Cost => new ReleaseCosts(TestFixCost, FieldFixCost, TestCostPerUnit, lifetime).Optimum(forecast, Confidence, Monitor),
            _ => PlannedRelease.Of(forecast, timeAhead, steady => ForTargetOnRate(steady, timeAhead)),
        };
        WriteObject(new SrgmReleaseTime(forecast, release));
    }

    private ReleaseTime ForTargetOnRate(Forecast forecast, double timeAhead) =>
        ParameterSetName switch
        {
            nameof(Reliability) => ReleaseTime.ForReliability(forecast, Reliability, timeAhead, Confidence, Monitor),
            nameof(MaxFailures) => GateDate.Of(forecast, new(Confidence) { Failures = (timeAhead, MaxFailures) }, Seed, Monitor),
            _ => ReleaseTime.ForIntensity(forecast, Intensity, Confidence, Monitor),
        };
}
