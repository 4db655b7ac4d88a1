using System.Management.Automation;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "SrgmForecast")]
[OutputType(typeof(SrgmForecast))]
public sealed class GetSrgmForecastCommand : ForecastingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, HelpMessage = Prompt.Horizon)]
    public TimeValue[] Horizon { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public TimeValue? From { get; set; }

    private protected override void Answer(FitOrData input)
    {
        double from = From?.ToTime(input.Data, nameof(From)) ?? input.Data.EndTime;
        double[] horizons = Array.ConvertAll(Horizon, horizon => horizon.ToHorizon(input.Data, nameof(Horizon), from));
        foreach (var (horizon, forecast) in ForecastsOf(input, from, horizons))
        {
            WriteObject(new SrgmForecast(forecast, from, horizon, forecast.Failures(from, horizon, Confidence)));
        }
    }
}
