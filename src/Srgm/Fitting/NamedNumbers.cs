using System.Collections;
using Srgm.Core;
using Srgm.Hosting;

namespace Srgm;

/// <summary>Reads a hashtable such as @{ k = 2 }.</summary>
internal static class NamedNumbers
{
    public static Dictionary<string, double> Read(IDictionary table, string parameter)
    {
        Dictionary<string, double> numbers = new(StringComparer.OrdinalIgnoreCase);
        foreach (DictionaryEntry entry in table)
        {
            numbers[$"{entry.Key}"] =
                StrictNumber.Read(entry.Value)
                ?? throw new SrgmException(
                    "ParameterNotANumber",
                    ErrorKind.InvalidArgument,
                    $"-{parameter}: the value of {entry.Key}, '{entry.Value}', is not a number. "
                        + $"Write it like @{{ {entry.Key} = 0.5 }}."
                );
        }

        return numbers;
    }
}
