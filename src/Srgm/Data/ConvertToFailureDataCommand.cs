using System.Management.Automation;
using Srgm.Core.Import;

namespace Srgm.Commands;

[Cmdlet(VerbsData.ConvertTo, "FailureData")]
[OutputType(typeof(FailureData))]
public sealed class ConvertToFailureDataCommand : FailureSourceCommand
{
    private readonly List<object?> items = [];
    private Importer? importer;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TimeProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? CountProperty { get; set; }

    protected override void BeginProcessing() =>
        importer = new(Require(() => SharedOptions(TimeProperty, CountProperty) with { Piped = true }), WriteWarning, Monitor);

    // At once, because a database reader or a script may reuse the object for its next row.
    protected override void ProcessRecord() => items.Add(PipedValues.Convert(InputObject));

    protected override void EndProcessing() => Attempt(Name, () => Write(importer!.ReadValues(items)));
}
