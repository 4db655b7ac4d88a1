using System.Management.Automation;
using Srgm.Core.Diagnostics;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "CrowAmsaa")]
[OutputType(typeof(CrowAmsaaResult))]
public sealed class MeasureCrowAmsaaCommand : SrgmCmdlet
{
    private readonly List<FailureData> systems = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter Pooled { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    [ValidateProbability]
    public double Significance { get; set; } = CrowAmsaa.DefaultSignificance;

    protected override void ProcessRecord()
    {
        foreach (var data in InputObject)
        {
            if (Pooled)
            {
                systems.Add(data);
            }
            else
            {
                Attempt(data, () => Measure([data]));
            }
        }
    }

    protected override void EndProcessing()
    {
        if (systems.Count > 0)
        {
            Attempt(systems.ToArray(), () => Measure(systems));
        }
    }

    private void Measure(IEnumerable<FailureData> together) =>
        WriteObject(new CrowAmsaaResult(new([.. together.Select(data => data.History)], Confidence, Monitor), Significance));
}
