using Srgm.Core.Estimation;

namespace Srgm.Core.Reporting;

/// <summary>How charts and reports name and describe fits.</summary>
internal static class FitWording
{
    private const int MostNamed = 3;

    /// <summary>"a = 33.41, b = 0.00309".</summary>
    public static string Parameters(Fit fit) =>
        string.Join(
            ", ",
            fit.Model.Parameters.Select(
                (parameter, i) => $"{parameter.Name}\u00A0=\u00A0{Readable.Number(fit.Estimate.Values[i], 4)}"
            )
        );

    /// <summary>The gravest doubt about a fit that has one, in a few words.</summary>
    public static string Doubt(Fit fit) =>
        fit.Doubts[0].Kind switch
        {
            FitDoubtKind.Misfit => "misses the data",
            FitDoubtKind.FewLeft => "leaves too few faults",
            _ => "ignores bursts",
        };

    /// <summary>The model's name and, where others among the fits share it, what sets this one apart.</summary>
    public static string Name(Fit fit, IEnumerable<Fit> among)
    {
        Fit[] namesakes = [.. among.Where(other => other != fit && other.Model.Name == fit.Model.Name)];
        return namesakes.Length == 0 ? fit.Model.Name
            : namesakes.All(other => other.Clock != fit.Clock) ? $"{fit.Model.Name} on the {fit.Clock} clock"
            : fit.Method is { } method && namesakes.All(other => other.Method != method) ? $"{fit.Model.Name} by {method}"
            : $"{fit.Model.Name} ({Parameters(fit)})";
    }

    /// <summary>"Weibull and Gamma", or "Weibull, Gamma and 4 more".</summary>
    public static string Names(IEnumerable<Fit> fits)
    {
        string[] names = [.. fits.Select(fit => fit.Model.Name).Distinct()];
        return names.Length > MostNamed ? $"{names[0]}, {names[1]} and {names.Length - 2} more" : Wording.List(names);
    }
}
