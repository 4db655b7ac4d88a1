using System.Management.Automation;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "MissionReliability")]
[OutputType(typeof(MissionReliability))]
public sealed class GetMissionReliabilityCommand : ForecastingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, HelpMessage = Prompt.MissionTime)]
    public TimeValue[] MissionTime { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public TimeValue? From { get; set; }

    private protected override void Answer(FitOrData input)
    {
        double from = From?.ToTime(input.Data, nameof(From)) ?? input.Data.EndTime;
        double[] missions = Array.ConvertAll(MissionTime, mission => mission.ToDuration(input.Data, nameof(MissionTime)));
        foreach (var (mission, forecast) in ForecastsOf(input, from, missions))
        {
            WriteObject(new MissionReliability(forecast, from, mission, forecast.Reliability(from, mission, Confidence)));
        }
    }
}
