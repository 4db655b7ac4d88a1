using System.Collections;
using System.Management.Automation;
using Srgm.Core;

namespace Srgm;

/// <summary>Reads a hashtable such as @{ k = 2 }.</summary>
internal static class NamedNumbers
{
    public static Dictionary<string, double> Read(IDictionary table, string parameter)
    {
        Dictionary<string, double> numbers = new(StringComparer.OrdinalIgnoreCase);
        foreach (DictionaryEntry entry in table)
        {
            // PowerShell would read "0,5" as 5, and $null, "" and $false as 0.
            object? value = entry.Value is PSObject wrapped ? wrapped.BaseObject : entry.Value;
            bool misleading = value is null or bool || (value is string text && (text.Trim().Length == 0 || text.Contains(",")));
            numbers[$"{entry.Key}"] =
                !misleading && LanguagePrimitives.TryConvertTo(value, out double number)
                    ? number
                    : throw new SrgmException(
                        "ParameterNotANumber",
                        ErrorKind.InvalidArgument,
                        $"-{parameter}: the value of {entry.Key}, '{value}', is not a number. "
                            + $"Write it like @{{ {entry.Key} = 0.5 }}."
                    );
        }

        return numbers;
    }
}
