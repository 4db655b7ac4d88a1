using System.Management.Automation;
using Srgm.Core.Estimation;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "SrgmCurve")]
[OutputType(typeof(CurvePoint))]
public sealed class GetSrgmCurveCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.Fit)]
    [AcceptsInput(InputKinds.Fit)]
    public SrgmFit InputObject { get; set; } = null!;

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public TimeValue[]? Time { get; set; }

    protected override void ProcessRecord() => Attempt(InputObject, WriteCurve);

    private void WriteCurve()
    {
        var fit = InputObject.Fit;
        var rows = Time is null
            ? FittedCurve.AtObservedTimes(fit)
            : FittedCurve.At(fit, Array.ConvertAll(Time, time => time.ToTime(fit.Data, nameof(Time))));
        foreach (var row in rows)
        {
            Monitor.Check();
            WriteObject(new CurvePoint(fit, row));
        }
    }
}
