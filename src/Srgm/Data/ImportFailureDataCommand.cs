using System.Management.Automation;
using Srgm.Core.Import;
using Srgm.Core.Import.Tables;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.Import, "FailureData", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FailureData))]
public sealed class ImportFailureDataCommand : FailureSourceCommand
{
    private Importer? importer;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Sample))]
    [ArgumentCompleter(typeof(SampleCompleter))]
    public string[] Sample { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TimeColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? CountColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Worksheet { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    /// <summary>A name, a code page or an Encoding, as for PowerShell's own cmdlets.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    protected override void BeginProcessing() => importer = new(Require(Options), WriteWarning, Monitor);

    protected override void ProcessRecord()
    {
        foreach (string sample in Sample)
        {
            Attempt(sample, () =>
            {
                var found = SampleData.Find(sample);
                Write(importer!.ReadSample(found.Path, found.Name));
            });
        }

        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string path in literal ? LiteralPath : Path)
        {
            Attempt(path, () =>
            {
                foreach (string file in this.ResolveInput(path, literal))
                {
                    Attempt(file, () => Write(importer!.ReadFile(file, refusal => WriteRefusal(refusal, file))));
                }
            });
        }
    }

    private static bool CanDelimit(char mark) =>
        mark < 128 && !char.IsLetterOrDigit(mark) && mark is not ('"' or '\r' or '\n' or '\0');

    private ImportOptions Options()
    {
        if (
            ParameterSetName == nameof(Sample)
            && (ChoosesRows || (TimeColumn ?? CountColumn) is not null || Worksheet is not null)
        )
        {
            throw Invalid(
                "A sample is one column of failure times, so -As, -Where, -GroupBy, "
                    + "-Worksheet and the column parameters do not apply. Leave them out."
            );
        }

        return SharedOptions(TimeColumn, CountColumn) with
        {
            Worksheets = Worksheet ?? [],
            Delimiter =
                Delimiter is not { } mark || CanDelimit(mark)
                    ? Delimiter
                    : throw Invalid("-Delimiter must be a space, a tab, or an ASCII mark other than the double quote."),
            Encoding = (Encoding is PSObject wrapped ? wrapped.BaseObject : Encoding) switch
            {
                null => null,
                System.Text.Encoding given => given,
                var name => TextEncodings.Named(LanguagePrimitives.ConvertTo<string>(name)),
            },
        };
    }
}
