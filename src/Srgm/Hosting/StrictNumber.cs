using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>PowerShell's conversion to a number, less its guesses: it reads "0,5" as 5, and $null, "" and $false as 0.</summary>
internal static class StrictNumber
{
    /// <summary>Null for anything that is not plainly a number.</summary>
    public static double? Read(object? argument)
    {
        object? value = argument is PSObject wrapped ? wrapped.BaseObject : argument;
        bool misleading = value is null or bool || (value is string text && (text.Trim().Length == 0 || text.Contains(",")));
        return !misleading && LanguagePrimitives.TryConvertTo(value, out double number) ? number : null;
    }
}
