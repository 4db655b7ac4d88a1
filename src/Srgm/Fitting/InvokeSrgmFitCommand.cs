using System.Collections;
using System.Management.Automation;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "SrgmFit", DefaultParameterSetName = "Data")]
[OutputType(typeof(SrgmFit))]
public sealed class InvokeSrgmFitCommand : SrgmCmdlet
{
    private ModelChoice[]? choices;
    private FitOptions options = null!;
    private FitQueue queue = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = "Data", HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = "Path", HelpMessage = "A file of failure data. Wildcards are allowed.")]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = "LiteralPath", HelpMessage = "A file of failure data, with no wildcards.")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ModelNameCompleter))]
    public string[]? Model { get; set; }

    [Parameter]
    [ValidateSet("MaximumLikelihood", "LeastSquares", "RankRegression")]
    public string? Method { get; set; }

    [Parameter]
    public IDictionary? Fixed { get; set; }

    [Parameter]
    [ValidateSet("Aic", "Bic", "Mse", "Forecast")]
    public string? RankBy { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateSet(ClockNames.Calendar, ClockNames.Effort, ClockNames.Linear, ClockNames.Exponential)]
    public string[]? Clock { get; set; }

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    protected override void BeginProcessing()
    {
        choices = Model is null ? null : Require(() => ModelNames.Resolve(Model));
        options = new(
            Method is null ? FitMethod.MaximumLikelihood : (FitMethod)Enum.Parse(typeof(FitMethod), Method, ignoreCase: true),
            Fixed is null ? null : Require(() => NamedNumbers.Read(Fixed, nameof(Fixed)))
        );
        queue = new(ThrottleLimit, Monitor);
    }

    protected override void ProcessRecord()
    {
        foreach (var data in InputObject)
        {
            Attempt(data, () => Add(data.History));
        }

        foreach (string path in ParameterSetName == "Path" ? Path : LiteralPath)
        {
            Attempt(path, () => AddFiles(path));
        }
    }

    protected override void EndProcessing()
    {
        while (!queue.IsEmpty)
        {
            Attempt(null, WriteNext);
        }
    }

    private void AddFiles(string path)
    {
        foreach (string file in this.ResolveInput(path, literal: ParameterSetName != "Path"))
        {
            Attempt(file, () => FailureFiles.Read(file, WriteWarning, Monitor).ToList().ForEach(Add));
        }
    }

    private void Add(FailureHistory data)
    {
        var clocks = Clock?.Select(name => ClockNames.Read(name)!.Value).Distinct().ToArray();
        queue.Add(new(data, choices, options, Monitor, clocks));
        while (queue.IsDue)
        {
            Attempt(null, WriteNext);
        }
    }

    private void WriteNext()
    {
        var batch = queue.Take();
        var result = batch.Result(Rank);
        result.Warnings.ForEach(WriteWarning);
        result.Errors.ForEach(refusal => WriteRefusal(refusal, new FailureData(batch.Data)));
        result.Fits.ForEach(fit => WriteObject(new SrgmFit(fit)));
    }

    private List<RankedFit> Rank(IReadOnlyList<Fit> fits) =>
        RankBy?.ToUpperInvariant() switch
        {
            "AIC" => FitRanking.Rank(fits, fit => fit.Aic),
            "BIC" => FitRanking.Rank(fits, fit => fit.Bic),
            "MSE" => FitRanking.Rank(fits, fit => fit.Mse),
            "FORECAST" => ForecastRanking.Rank(fits, DefaultSeed, Monitor),
            _ => FitRanking.Rank(fits),
        };
}
