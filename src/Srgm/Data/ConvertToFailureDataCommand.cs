using System.Management.Automation;
using Srgm.Core.Data;
using Srgm.Core.Import;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.ConvertTo, "FailureData")]
[OutputType(typeof(FailureData))]
public sealed class ConvertToFailureDataCommand : SrgmCmdlet
{
    private readonly List<double> numbers = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public double[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateSet("FailureTimes", "Gaps", "Counts", "CumulativeCounts")]
    public string As { get; set; } = "FailureTimes";

    [Parameter]
    public double? End { get; set; }

    [Parameter]
    public double TimeScale { get; set; } = 1;

    [Parameter]
    public string? TimeUnit { get; set; }

    [Parameter]
    public DateTime? Start { get; set; }

    [Parameter]
    public string Name { get; set; } = "Data";

    protected override void ProcessRecord() => numbers.AddRange(InputObject);

    protected override void EndProcessing() => Attempt(Name, () => WriteObject(new FailureData(As.ToUpperInvariant() switch
    {
        "FAILURETIMES" => FailureHistory.FromTimes(Name, Scaled(numbers), End),
        "GAPS" => FailureHistory.FromTimes(Name, Scaled(NumberFile.Totals(numbers)), End),
        var kind => FailureHistory.FromCounts(Name, Scaled(numbers.Select((_, row) => row + 1.0)),
            [.. numbers.Select((count, row) => (int)(kind == "COUNTS" || row == 0 ? count : count - numbers[row - 1]))], End),
    } with { Clock = new(TimeUnit is null ? null : (TimeUnit)Enum.Parse(typeof(TimeUnit), TimeUnit, true), Start) })));

    private double[] Scaled(IEnumerable<double> times) => [.. times.Select(time => time * TimeScale)];
}
