using System.Management.Automation;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SrgmEffort")]
[OutputType(typeof(SrgmEffortYield))]
public sealed class MeasureSrgmEffortCommand : SrgmCmdlet
{
    private ActivityValues? costs;

    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.FitOrData)]
    [AcceptsInput(InputKinds.FitOrData)]
    public FitOrData[] InputObject { get; set; } = [];

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public object? Cost { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    protected override void BeginProcessing() =>
        costs = Cost is null ? null : Require(() => EffortArgument.Read(Cost, nameof(Cost), allowZero: false));

    protected override void ProcessRecord()
    {
        foreach (var input in InputObject)
        {
            Attempt(input.Source, () =>
            {
                var yields = ActivityYield.Rank(input.Data, input.Fit, costs, Confidence, Seed, Monitor);
                WriteObject(yields.Select((one, place) => new SrgmEffortYield(input, one, place + 1)), enumerateCollection: true);
            });
        }
    }
}
