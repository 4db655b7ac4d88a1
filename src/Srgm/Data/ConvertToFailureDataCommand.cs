using System.Management.Automation;
using Srgm.Core.Import;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.ConvertTo, "FailureData")]
[OutputType(typeof(FailureData))]
public sealed class ConvertToFailureDataCommand : FailureSourceCommand
{
    private readonly List<object?> items = [];
    private Importer? importer;
    private bool choosesRows,
        reshaped;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = "Numbers, dates, log lines or objects.")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? TimeProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? CountProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? KeyProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? ResolvedProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? VersionProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string[]? EffortProperty { get; set; }

    protected override void BeginProcessing()
    {
        var options = Require(Options);
        (importer, choosesRows) = (NewImporter(options, EffortProperty), options.ChoosesRows);
    }

    protected override void ProcessRecord()
    {
        if (AsData(InputObject) is { } data)
        {
            reshaped = true;
            Attempt(data, () => Reshape(data));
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

    // A saved data set that is damaged stays deserialised, and must give its own error, not be read as a record.
    private static FailureData? AsData(PSObject? input) =>
        input is not null && SavedState.Of<FailureData>(input) is not null
            ? LanguagePrimitives.ConvertTo<FailureData>(input)
            : input?.BaseObject as FailureData;

    private void Reshape(FailureData data)
    {
        if (choosesRows)
        {
            throw Invalid(
                $"{data.Name} is failure data already, and has no rows or properties to choose from. Import its source again."
            );
        }

        Write(importer!.Reshape(data.History));
    }

    private ImportOptions Options() =>
        WithShared(
            new()
            {
                Piped = true,
                TimeColumn = TimeProperty,
                CountColumn = CountProperty,
                KeyColumn = KeyProperty,
                ResolvedColumn = ResolvedProperty,
                VersionColumn = VersionProperty,
                EffortColumns = EffortProperty ?? [],
            }
        );
}
