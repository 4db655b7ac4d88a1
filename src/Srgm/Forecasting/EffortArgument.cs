using System.Collections;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

namespace Srgm.Commands;

/// <summary>Reads a parameter such as -Effort, which takes a number or a hashtable of numbers by column.</summary>
internal static class EffortArgument
{
    public static ActivityValues Read(object? value, string parameter, bool allowZero = true)
    {
        var rule = new ValidateAmountAttribute { AllowZero = allowZero };
        var table = (value is PSObject wrapped ? wrapped.BaseObject : value) as IDictionary;
        double? single = StrictNumber.Read(value);
        var named = table is null ? [] : NamedNumbers.Read(table, parameter);
        double[] amounts = single is { } one ? [one] : [.. named.Values];
        return amounts.Length > 0 && amounts.All(rule.Allows)
            ? new(parameter, single, named)
            : throw new SrgmException(
                "InvalidEffort",
                ErrorKind.InvalidArgument,
                $"-{parameter} must be {rule.Wanted}, or a hashtable of such numbers by column, "
                    + "like @{ Hours = 80; Cases = 200 }."
            );
    }
}
