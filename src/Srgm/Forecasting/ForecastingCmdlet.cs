using System.Management.Automation;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

/// <summary>A cmdlet that answers for one model when given a fit, and from the combined forecast when given data.</summary>
public abstract class ForecastingCmdlet : SrgmCmdlet
{
    private ActivityValues? effort;

    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.FitOrData)]
    [AcceptsInput(InputKinds.FitOrData)]
    public FitOrData[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    [Parameter]
    [ValidateNotNull]
    public object? Effort { get; set; }

    private protected ForecastFactory Forecasts => new(Seed, effort, Monitor);

    protected override void BeginProcessing() =>
        effort = Effort is null ? null : Require(() => EffortArgument.Read(Effort, nameof(Effort)));

    protected override void ProcessRecord()
    {
        foreach (var input in InputObject)
        {
            Attempt(input.Source, () => Answer(input));
        }
    }

    private protected abstract void Answer(FitOrData input);

    /// <summary>The forecast of an input, after a warning of anything that may make it wrong.</summary>
    private protected Forecast ForecastOf(FitOrData input, double from, double length)
    {
        var forecast = Forecasts.Of(input, from, length);
        if (forecast.Caution is { } caution)
        {
            WriteWarning(caution);
        }

        if (effort is not null && input.Fit is { } fit && PlannedForecast.Unmoved(fit) is { } unmoved)
        {
            WriteWarning(unmoved);
        }

        Warn(input.Data, DecisionChecks.OfForecast(input.Data, DateTime.UtcNow));
        return forecast;
    }

    /// <summary>The forecast for each of several stretches: the same one, unless -Effort is to be spent within each.</summary>
    private protected IEnumerable<(double Length, Forecast Forecast)> ForecastsOf(FitOrData input, double from, double[] lengths)
    {
        Forecast? forecast = null;
        foreach (double length in lengths)
        {
            Monitor.Check();
            forecast =
                forecast is null ? ForecastOf(input, from, length)
                : effort is null ? forecast
                : Forecasts.Of(input, from, length);
            yield return (length, forecast);
        }
    }

    private protected void Warn(FailureHistory data, IEnumerable<DataWarning> doubts)
    {
        foreach (var doubt in doubts)
        {
            WriteWarning($"{data.Name}, {doubt}");
        }
    }
}
