using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Forecasting;
using Srgm.Core.Reporting;
using Srgm.Hosting;

namespace Srgm.Commands;

/// <summary>What the Export cmdlets share: they gather the pipeline by data set, and write one file when it ends.</summary>
public abstract class ExportCmdlet : SrgmCmdlet
{
    private readonly List<DataWithFits> subjects = [];
    private OutputFile file = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true, HelpMessage = Prompt.FitOrData)]
    [AcceptsInput(InputKinds.FitOrData)]
    public FitOrData[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, Position = 0, HelpMessage = "The file to write. Its extension chooses the format.")]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    [ValidateNotNull]
    public object? Effort { get; set; }

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract string[] Extensions { get; }

    private protected ActivityValues? PlannedEffort { get; private set; }

    protected override void BeginProcessing()
    {
        file = Require(() => new OutputFile(this.ResolveOutput(Path), NoClobber, Extensions));
        PlannedEffort = Effort is null ? null : Require(() => EffortArgument.Read(Effort, nameof(Effort)));
    }

    protected override void ProcessRecord()
    {
        foreach (var input in InputObject)
        {
            Attempt(input.Source, () => DataWithFits.Collect(subjects, input.Data, input.Fit));
        }
    }

    protected override void EndProcessing() => Attempt(Path, WriteFile);

    private void WriteFile()
    {
        if (subjects.Count == 0)
        {
            throw new SrgmException(
                "NoInput",
                ErrorKind.InvalidArgument,
                $"{file.FullName} was not written, because no data or fit arrived. Check the commands before this one."
            );
        }

        if (ShouldProcess(file.FullName) && Compose(subjects, file.FullName) is { } text)
        {
            file.Write(text, Monitor);
            if (PassThru)
            {
                WriteObject(InvokeProvider.Item.Get([file.FullName], force: true, literalPath: true), enumerateCollection: true);
            }
        }
    }

    /// <summary>The file's text; null where every data set was refused, which leaves the old file alone.</summary>
    private protected abstract string? Compose(IReadOnlyList<DataWithFits> subjects, string fileName);

    private protected static double? HorizonOf(TimeValue? value, DataWithFits subject) =>
        AboveZero(value?.ToHorizon(subject.Data, "Horizon"), subject, "Horizon");

    private protected static double? MissionOf(TimeValue? value, DataWithFits subject) =>
        AboveZero(value?.ToDuration(subject.Data, "MissionTime"), subject, "MissionTime");

    private static double? AboveZero(double? length, DataWithFits subject, string parameter) =>
        length == 0
            ? throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidArgument,
                $"{subject.Data.Name}: a -{parameter} of 0 leaves nothing to show. Pass a length of time above 0."
            )
            : length;
}
