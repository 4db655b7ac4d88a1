using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace Srgm;

internal sealed class SampleCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        SampleData
            .All.Where(sample => sample.Name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(sample => new CompletionResult(
                sample.Name,
                sample.Name,
                CompletionResultType.ParameterValue,
                sample.Description
            ));
}
