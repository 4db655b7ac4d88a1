using System.Management.Automation;
using Srgm.Core.Diagnostics;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SrgmFit")]
[OutputType(typeof(GoodnessOfFitResult))]
public sealed class TestSrgmFitCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.Fit)]
    [AcceptsInput(InputKinds.Fit)]
    public SrgmFit InputObject { get; set; } = null!;

    [Parameter]
    [ValidateRange(19, 1_000_000)]
    public int Replicates { get; set; } = GoodnessOfFit.DefaultReplicates;

    [Parameter]
    [ValidateProbability]
    public double Significance { get; set; } = GoodnessOfFit.DefaultSignificance;

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    protected override void ProcessRecord() => Attempt(InputObject, WriteTests);

    private void WriteTests()
    {
        var results = GoodnessOfFit.Test(InputObject.Fit, Replicates, Seed, Monitor);
        if (1.0 / (results[0].Replicates + 1) > Significance)
        {
            WriteWarning(
                $"{InputObject.DataName}: {results[0].Replicates} replicates cannot give a p-value as low as -Significance, "
                    + $"so {InputObject.Model} could not have been rejected. Raise -Replicates."
            );
        }

        Array.ForEach(results, result => WriteObject(new GoodnessOfFitResult(InputObject, result, Significance)));
    }
}
