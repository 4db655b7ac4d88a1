using System.Globalization;
using System.Text.RegularExpressions;

namespace Srgm.Core.Forecasting;

/// <summary>
/// A version's name as a product, numbers and a suffix, such as "api-", 2.1 and "-rc1". Trackers' names are too free for
/// System.Version or a SemVer library.
/// </summary>
internal sealed record VersionName(string Product, double[] Numbers, string Suffix)
{
    private static readonly Regex Parts = new(@"^([^0-9]*)([0-9]{1,15}(?:\.[0-9]{1,15})*)?(.*)$", RegexOptions.Singleline);
    private static readonly Regex Preview = new(@"^\W*(alpha|beta|rc|cr|m[0-9]|milestone|dev|pre|snapshot|[ab][0-9])");

    /// <summary>A version on the way to another, such as a beta.</summary>
    public bool IsPreview => Preview.IsMatch(Suffix);

    /// <summary>Its third or a later number is above 0.</summary>
    public bool IsPatch => Numbers.Skip(2).Any(number => number > 0);

    public static VersionName Of(string name)
    {
        var parts = Parts.Match(name.ToLowerInvariant()).Groups;
        return new(
            parts[1].Value.Trim().TrimEnd('v', ' '),
            parts[2].Success ? [.. parts[2].Value.Split('.').Select(number => double.Parse(number, CultureInfo.InvariantCulture))] : [],
            parts[3].Value
        );
    }

    /// <summary>Their first two numbers agree, as in 2.4 and 2.4.1.</summary>
    public bool SharesLineWith(VersionName other) => Numbers.Length >= 2 && Numbers.Take(2).SequenceEqual(other.Numbers.Take(2));

    /// <summary>Above 0 if this one is the newer, and 0 where the names do not tell.</summary>
    public int Compare(VersionName other)
    {
        if (Product != other.Product || Numbers.Length == 0 || other.Numbers.Length == 0)
        {
            return 0;
        }

        for (int i = 0; i < Math.Max(Numbers.Length, other.Numbers.Length); i++)
        {
            if (Numbers.ElementAtOrDefault(i).CompareTo(other.Numbers.ElementAtOrDefault(i)) is var order and not 0)
            {
                return order;
            }
        }

        return IsPreview == other.IsPreview ? string.CompareOrdinal(Suffix, other.Suffix) : (IsPreview ? -1 : 1);
    }
}
