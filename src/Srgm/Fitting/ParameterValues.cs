using System.Collections.ObjectModel;
using Srgm.Core;
using Srgm.Core.Estimation;

namespace Srgm;

/// <summary>
/// A fit's parameters by name. As text, and so in a CSV cell, they are in full precision and the invariant culture.
/// </summary>
public sealed class ParameterValues : ReadOnlyDictionary<string, double>, IFormattable
{
    internal ParameterValues(Fit fit)
        : base(new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase))
    {
        for (int i = 0; i < fit.Estimate.Values.Length; i++)
        {
            Dictionary.Add(fit.Model.Parameters[i].Name, fit.Estimate.Values[i]);
        }
    }

    public override string ToString() => Join(Wording.Exact);

    /// <summary>The same text with each number in a format such as G4, which is how views round it.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format) ? ToString() : Join(value => value.ToString(format, formatProvider));

    private string Join(Func<double, string> format) =>
        string.Join("; ", this.Select(pair => $"{pair.Key}={format(pair.Value)}"));
}
