using System.Collections;
using System.Management.Automation;
using Srgm.Core.Estimation;
using Srgm.Core.Models;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.New, "SrgmFit")]
[OutputType(typeof(SrgmFit))]
public sealed class NewSrgmFitCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData InputObject { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 0, HelpMessage = Prompt.Model)]
    [ArgumentCompleter(typeof(ModelNameCompleter))]
    public string Model { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, HelpMessage = Prompt.ParameterValues)]
    public IDictionary Parameter { get; set; } = null!;

    [Parameter]
    public IDictionary? Fixed { get; set; }

    [Parameter]
    [ValidateSet(ClockNames.Calendar, ClockNames.Effort, ClockNames.Linear, ClockNames.Exponential)]
    public string? Clock { get; set; }

    protected override void ProcessRecord()
    {
        var model = Require(() => ModelCatalog.Find(Model));
        var values = Require(() => NamedNumbers.Read(Parameter, nameof(Parameter)));
        var held = Fixed is null ? null : Require(() => NamedNumbers.Read(Fixed, nameof(Fixed)));
        Attempt(InputObject, () =>
            WriteObject(new SrgmFit(new(GivenFit.Create(InputObject.History, model, values, held, ClockNames.Read(Clock)))))
        );
    }
}
