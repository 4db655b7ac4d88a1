using System.Collections;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

/// <summary>
/// The gate that fails closed. When an argument does not bind, PowerShell skips the statement and the script goes on, to
/// exit with 0. So no parameter here has a type, a rule or a set that could fail to bind, and the cmdlet checks them itself.
/// </summary>
[Cmdlet(VerbsLifecycle.Assert, "SrgmRelease")]
[OutputType(typeof(SrgmReleaseVerdict))]
public sealed class AssertSrgmReleaseCommand : SrgmCmdlet
{
    private readonly List<SrgmReleaseVerdict> passed = [];
    private readonly List<string> objections = [];
    private Gate gate = null!;
    private WildcardPattern[] allowed = [];
    private UpstreamErrors upstream = null!;

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    public object? Horizon { get; set; }

    [Parameter]
    public object? MaxFailures { get; set; }

    [Parameter]
    public object? Reliability { get; set; }

    [Parameter]
    public object? MissionTime { get; set; }

    [Parameter]
    public object? MaxOpen { get; set; }

    [Parameter]
    public object? Effort { get; set; }

    [Parameter]
    public object? Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    public object? Seed { get; set; } = DefaultSeed;

    [Parameter]
    [SupportsWildcards]
    public string[]? AllowWarning { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter(ValueFromRemainingArguments = true, DontShow = true)]
    public object[]? UnknownArgument { get; set; }

    protected override void BeginProcessing()
    {
        upstream = new(this);
        try
        {
            if (UnknownArgument is not null)
            {
                throw new ArgumentException($"it does not take '{string.Join(" ", UnknownArgument)}'. Check the spelling.");
            }

            gate = new GateArguments(MyInvocation.BoundParameters).ToGate(DefaultConfidence, DefaultSeed, Monitor);
            allowed = Array.ConvertAll(AllowWarning ?? [], id => new WildcardPattern(id ?? "", WildcardOptions.IgnoreCase));

            // A pattern is parsed at its first use.
            Array.ForEach(allowed, pattern => pattern.IsMatch(""));
        }
        catch (Exception bad) when (bad is ArgumentException or WildcardPatternException)
        {
            throw Stop("InvalidArgument", ErrorCategory.InvalidArgument, $"The release gate was not run: {bad.Message}");
        }
    }

    protected override void ProcessRecord()
    {
        if (!MyInvocation.ExpectingInput && InputObject is null)
        {
            return;
        }

        IEnumerable items = LanguagePrimitives.GetEnumerable(InputObject) ?? new[] { InputObject };
        foreach (object? item in items)
        {
            Attempt(item, () => Judge(item));
        }
    }

    protected override void EndProcessing()
    {
        objections.AddRange(upstream.Since().Select(error => $"An input was lost on the way to the gate. {error}"));
        if (objections.Count > 0)
        {
            throw Stop("ReleaseNotReady", ErrorCategory.InvalidResult, ["The release gate failed.", .. objections]);
        }

        if (passed.Count == 0)
        {
            throw Stop("NoInput", ErrorCategory.ObjectNotFound, "The release gate got no data. Check the import and any filter.");
        }

        if (PassThru)
        {
            WriteObject(passed, enumerateCollection: true);
        }
    }

    private static ScriptStoppedException Stop(string id, ErrorCategory category, params string[] lines)
    {
        string message = string.Join(Environment.NewLine + "- ", lines.Select(InertText.Message));
        return new(new ErrorRecord(new InvalidOperationException(message), id, category, null));
    }

    private void Judge(object? item)
    {
        try
        {
            string? refusal =
                item is null
                    ? "An empty input is neither failure data nor a fit."
                    : AcceptsInputAttribute.Refusal(PSObject.AsPSObject(item), InputKinds.FitOrData);
            if (refusal is not null)
            {
                objections.Add(refusal);
                return;
            }

            Record(gate.Decide(LanguagePrimitives.ConvertTo<FitOrData>(item)));
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or PipelineStoppedException))
        {
            // Any exception that left the cmdlet would end only this statement, and so open the gate.
            objections.Add(failure is SrgmException ? failure.Message : $"{item}: {failure.Message}");
        }
    }

    private void Record(ReleaseDecision decision)
    {
        var verdict = gate.Explain(decision);
        string doubts = string.Join(" ", decision.Doubts.Where(doubt => !allowed.Any(id => id.IsMatch(doubt.Id))));
        string name = verdict.DataName + (verdict.RowsKept is null ? "" : $" ({verdict.RowsKept})");
        if (!verdict.Ready)
        {
            objections.Add($"{name} is not ready. {verdict.Reason} {doubts}".TrimEnd());
        }
        else if (doubts.Length > 0)
        {
            objections.Add($"{name} meets the target, but is in doubt. {doubts} To accept a doubt, name it in -AllowWarning.");
        }
        else
        {
            WriteVerbose($"{name} is ready. {verdict.Reason}");
            passed.Add(verdict);
        }
    }
}
