using System.Collections;
using System.Management.Automation;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "SrgmSimulation", DefaultParameterSetName = "Fit")]
[OutputType(typeof(FailureData))]
public sealed class InvokeSrgmSimulationCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = "Fit", HelpMessage = Prompt.Fit)]
    [AcceptsInput(InputKinds.Fit)]
    public SrgmFit? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = "Model", HelpMessage = Prompt.Model)]
    [ArgumentCompleter(typeof(ModelNameCompleter))]
    public string Model { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = "Model", HelpMessage = Prompt.ParameterValues)]
    public IDictionary Parameter { get; set; } = null!;

    [Parameter(ParameterSetName = "Fit")]
    [Parameter(Mandatory = true, ParameterSetName = "Model", HelpMessage = "The time at which the simulated observation stops.")]
    public TimeValue? End { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 1;

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    protected override void ProcessRecord() => Attempt(InputObject, WriteDataSets);

    private void WriteDataSets()
    {
        var simulation = InputObject?.Fit is { } fit
            ? Simulation.Of(fit, End?.ToTime(fit.Data, nameof(End)) ?? fit.Data.EndTime)
            : Simulation.Of(
                ModelCatalog.Find(Model),
                NamedNumbers.Read(Parameter, nameof(Parameter)),
                End!.ToTime(FailureHistory.FromTimes(Model, []), nameof(End))
            );
        for (int index = 0; index < Count; index++)
        {
            Monitor.Check((double)index / Count);
            WriteObject(new FailureData(simulation.Run(Seed, index, Monitor)));
        }
    }
}
