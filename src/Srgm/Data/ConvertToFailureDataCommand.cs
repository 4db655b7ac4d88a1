using System.Management.Automation;
using Srgm.Core.Import;

namespace Srgm.Commands;

[Cmdlet(VerbsData.ConvertTo, "FailureData")]
[OutputType(typeof(FailureData))]
public sealed class ConvertToFailureDataCommand : FailureSourceCommand
{
    private readonly List<object?> items = [];
    private Importer? importer;
    private bool reshaped;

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

    protected override void ProcessRecord()
    {
        if (InputObject?.BaseObject is FailureData data)
        {
            reshaped = true;
            Attempt(data, () =>
                Write(
                    ChoosesRows || (TimeProperty ?? CountProperty) is not null
                        ? throw Invalid(
                            $"{data.Name} is failure data already, and has no rows or properties to choose from. "
                                + "Import its source again."
                        )
                        : importer!.Reshape(data.History)
                )
            );
            return;
        }

        // At once, because a database reader or a script may reuse the object for its next row.
        items.Add(PipedValues.Convert(InputObject));
    }

    protected override void EndProcessing()
    {
        if (items.Count > 0 || !reshaped)
        {
            Attempt(Name, () => Write(importer!.ReadValues(items)));
        }
    }
}
