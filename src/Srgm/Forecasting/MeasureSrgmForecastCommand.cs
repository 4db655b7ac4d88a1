using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;
using Srgm.Core.Models;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SrgmForecast")]
[OutputType(typeof(SrgmForecastScore), typeof(SrgmForecastCase))]
public sealed class MeasureSrgmForecastCommand : SrgmCmdlet
{
    private static readonly Forecaster[] References = [Forecaster.Combined, Forecaster.RecentRate];

    private ModelChoice[]? choices;

    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData[] InputObject { get; set; } = [];

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ModelNameCompleter))]
    public string[]? Model { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? Horizon { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    [Parameter]
    [ValidateSet(ClockNames.Calendar, ClockNames.Effort, ClockNames.Linear, ClockNames.Exponential)]
    public string? Clock { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    protected override void BeginProcessing() =>
        choices = Model is null
            ? null
            : Require(() =>
                ModelNames.Resolve([
                    .. Model.Where(name =>
                        !References.Any(reference => reference.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                    ),
                ])
            );

    protected override void ProcessRecord()
    {
        foreach (var data in InputObject)
        {
            Attempt(data, () =>
            {
                var clock = ClockNames.Read(Clock);
                var history =
                    clock == ClockKind.Calendar ? data.History with { Effort = null }
                    : clock is null || data.History.Effort is not null ? data.History
                    : throw HistoryEffort.Missing(data.History, $"the {clock} clock");
                double? horizon = Horizon?.ToDuration(history, nameof(Horizon));
                Array.ForEach(References, reference => Measure(history, reference, horizon));
                foreach (var (model, named) in choices ?? ModelCatalog.Defaults.Select(model => new ModelChoice(model, false)))
                {
                    try
                    {
                        if (named || (model.Suits(history) && DataClocks.Suits(model, clock)))
                        {
                            Measure(history, Forecaster.Of(model, Seed, Monitor, clock), horizon);
                        }
                    }
                    catch (SrgmException refusal) when (named)
                    {
                        WriteRefusal(refusal, data);
                    }
                    catch (SrgmException refusal)
                    {
                        WriteWarning(refusal.Message);
                    }
                }
            });
        }
    }

    private void Measure(FailureHistory data, Forecaster forecaster, double? horizon)
    {
        var backtest = Backtest.Run(data, forecaster, horizon, Confidence, Monitor);
        if (Detailed)
        {
            WriteObject(backtest.Cases.Select(one => new SrgmForecastCase(data, backtest.Model, one)), enumerateCollection: true);
        }
        else
        {
            WriteObject(new SrgmForecastScore(data, backtest, Prequential.Run(data, forecaster, Seed, Monitor)));
        }
    }
}
