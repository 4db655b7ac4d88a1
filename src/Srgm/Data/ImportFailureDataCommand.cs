using System.Management.Automation;
using Srgm.Core.Import;
using Srgm.Core.Import.Tables;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.Import, "FailureData", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FailureData))]
public sealed class ImportFailureDataCommand : FailureSourceCommand
{
    private readonly List<string> parts = [];
    private Importer? importer;
    private bool partMissing;

    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ParameterSetName = nameof(Path),
        HelpMessage = "The file to read, such as a tracker's export. Wildcards are allowed."
    )]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(
        Mandatory = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(LiteralPath),
        HelpMessage = "The file to read, exactly as its name is written."
    )]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Sample), HelpMessage = "The name of a sample, such as AttSystemT.")]
    [ArgumentCompleter(typeof(SampleCompleter))]
    public string[] Sample { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? TimeColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? CountColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? KeyColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? ResolvedColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string? VersionColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string[]? EffortColumn { get; set; }

    [Parameter]
    public SwitchParameter Join { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(HeaderCompleter))]
    public string[]? Worksheet { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    /// <summary>A name, a code page or an Encoding, as for PowerShell's own cmdlets.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    protected override void BeginProcessing() => importer = NewImporter(Require(Options), EffortColumn);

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
            List<string> files = [];
            Attempt(path, () => files = [.. this.ResolveInput(path, literal)]);
            if (Join)
            {
                partMissing |= files.Count == 0;
                parts.AddRange(files.Except(parts).ToList());
                continue;
            }

            files.ForEach(file => Attempt(file, () => Write(importer!.ReadFile(file, refusal => WriteRefusal(refusal, file)))));
        }
    }

    // Without one of its parts, joined data would look whole and be short of failures.
    protected override void EndProcessing()
    {
        if (parts.Count > 0 && !partMissing)
        {
            Attempt(parts[0], () => Write(importer!.ReadJoined(parts)));
        }
    }

    private static bool CanDelimit(char mark) =>
        mark < 128 && !char.IsLetterOrDigit(mark) && mark is not ('"' or '\r' or '\n' or '\0');

    private ImportOptions Options()
    {
        var options = WithShared(OwnOptions());
        return ParameterSetName == nameof(Sample) && options.ChoosesRows
            ? throw Invalid(
                "A sample is one column of failure times, so -As, -Where, -Exclude, -GroupBy, -Join, "
                    + "-Worksheet and the column parameters do not apply. Leave them out."
            )
            : options;
    }

    private ImportOptions OwnOptions() =>
        new()
        {
            TimeColumn = TimeColumn,
            CountColumn = CountColumn,
            KeyColumn = KeyColumn,
            ResolvedColumn = ResolvedColumn,
            VersionColumn = VersionColumn,
            EffortColumns = EffortColumn ?? [],
            Join = Join,
            Worksheets = Worksheet ?? [],
            Delimiter =
                Delimiter is not { } mark || CanDelimit(mark)
                    ? Delimiter
                    : throw Invalid("-Delimiter must be a space, a tab, or an ASCII mark other than the double quote."),
            Encoding = Encoding.Unwrapped() switch
            {
                null => null,
                System.Text.Encoding given => given,
                var name => TextEncodings.Named(LanguagePrimitives.ConvertTo<string>(name)),
            },
        };
}
