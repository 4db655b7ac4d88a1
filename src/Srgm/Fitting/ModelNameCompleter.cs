using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Srgm.Core.Models;

namespace Srgm;

internal sealed class ModelNameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        ModelNames
            .Matching(wordToComplete.Trim('\'', '"') + "*")
            .OrderBy(name => name, StringComparer.Ordinal)
            .Select(name => new CompletionResult(
                name,
                name,
                CompletionResultType.ParameterValue,
                ModelCatalog.Find(name).Formula
            ));
}
