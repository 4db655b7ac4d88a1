using System.Management.Automation;
using Srgm.Core.Data;
using Srgm.Core.Import;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.Import, "FailureData", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FailureData))]
public sealed class ImportFailureDataCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Sample))]
    [ArgumentCompleter(typeof(SampleCompleter))]
    public string[] Sample { get; set; } = [];

    protected override void ProcessRecord()
    {
        foreach (string sample in Sample)
        {
            Attempt(sample, () =>
            {
                var (name, file) = SampleData.Find(sample);
                WriteObject(new FailureData(NumberFile.Read(file) with { Name = name, Clock = new(TimeUnit.Hours, null) }));
            });
        }

        foreach (string path in Path)
        {
            Attempt(path, () => WriteObject(this.ResolveInput(path, literal: false).Select(file => new FailureData(NumberFile.Read(file))), true));
        }
    }
}
