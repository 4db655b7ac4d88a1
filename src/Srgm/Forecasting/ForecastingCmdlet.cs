using System.Management.Automation;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

/// <summary>A cmdlet that answers for one model when given a fit, and from the combined forecast when given data.</summary>
public abstract class ForecastingCmdlet : SrgmCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public FitOrData[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    protected override void ProcessRecord()
    {
        foreach (var input in InputObject)
        {
            Attempt(input.Source, () => Answer(input));
        }
    }

    private protected abstract void Answer(FitOrData input);

    private protected Forecast ForecastOf(FitOrData input)
    {
        var forecast = Forecast.Of(input.Data, input.Fit, Seed, Monitor);
        if (forecast.Caution is { } caution)
        {
            WriteWarning(caution);
        }

        return forecast;
    }
}
