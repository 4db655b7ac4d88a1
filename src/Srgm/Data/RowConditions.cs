using System.Collections;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Import;
using Srgm.Core.Import.Cells;

namespace Srgm;

/// <summary>Turns the hashtable of -Where or -Exclude into tests of a cell's text, with PowerShell's own wildcards.</summary>
internal static class RowConditions
{
    public static Condition[] From(IDictionary table, string parameter) =>
        [
            .. table
                .Keys.Cast<object>()
                .Select(key => For(Text(key), table[key], parameter))
                .OrderBy(condition => condition.Column, StringComparer.OrdinalIgnoreCase),
        ];

    private static Condition For(string column, object? value, string parameter)
    {
        object?[] values = LanguagePrimitives.GetEnumerable(value) is { } several ? [.. several.Cast<object?>()] : [value];
        if (values.Length == 0 || Array.Exists(values, item => item.Unwrapped() is ScriptBlock))
        {
            throw new SrgmException(
                "InvalidOption",
                ErrorKind.InvalidArgument,
                $"-{parameter} needs one or more values or wildcard patterns for '{column}'. "
                    + "For any other test, pipe the rows through Where-Object to ConvertTo-FailureData."
            );
        }

        return new(column, [.. values.Select(Text).Select(text => new WantedValue(text, Test(text)))]);
    }

    private static string Text(object? value) => CellText.Normalized(CellText.Of(PipedValues.Convert(value)));

    private static Func<string, bool> Test(string wanted)
    {
        double number = NumberText.LikelyValue(wanted);
        var pattern = Pattern(wanted);

        // A tag such as [UI] is also a pattern, and a spreadsheet may have saved 1 as 1.0.
        return text =>
            string.Equals(text, wanted, StringComparison.OrdinalIgnoreCase)
            || pattern?.IsMatch(text) == true
            || (wanted.IndexOf('.') < 0 && NumberText.LikelyValue(text) == number);
    }

    private static WildcardPattern? Pattern(string wanted)
    {
        try
        {
            var pattern = new WildcardPattern(wanted, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);

            // A pattern is parsed on its first use.
            pattern.IsMatch("");
            return pattern;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }
}
