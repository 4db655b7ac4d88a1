using System.Management.Automation;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "SrgmBacklog")]
[OutputType(typeof(SrgmBacklog))]
public sealed class GetSrgmBacklogCommand : ForecastingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, HelpMessage = Prompt.Horizon)]
    public TimeValue[] Horizon { get; set; } = [];

    private protected override void Answer(FitOrData input)
    {
        double[] horizons = Array.ConvertAll(Horizon, horizon => horizon.ToHorizon(input.Data, nameof(Horizon)));
        foreach (var (horizon, forecast) in ForecastsOf(input, input.Data.EndTime, horizons))
        {
            var backlog = new Backlog(forecast);
            WriteObject(new SrgmBacklog(input.Data, horizon, backlog.OpenCount, backlog.After(horizon, Confidence)));
        }
    }
}
