using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "SrgmParameter")]
[OutputType(typeof(ParameterEstimate))]
public sealed class GetSrgmParameterCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.Fit)]
    [AcceptsInput(InputKinds.Fit)]
    public SrgmFit InputObject { get; set; } = null!;

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    protected override void ProcessRecord() => Attempt(InputObject, WriteParameters);

    private void WriteParameters()
    {
        if (InputObject.Fit.Method != FitMethod.MaximumLikelihood)
        {
            WriteWarning(
                $"{InputObject.DataName}: this {InputObject.Model} fit does not maximise the likelihood, so "
                    + "its values have no standard errors "
                    + "or intervals. Fit with Invoke-SrgmFit -Method MaximumLikelihood to get them."
            );
        }

        var intervals = new ParameterIntervals(InputObject.Fit, Confidence, Monitor);
        foreach (var interval in ParallelWork.Map(intervals.Count, intervals.At, Monitor))
        {
            WriteObject(new ParameterEstimate(InputObject, interval));
        }
    }
}
