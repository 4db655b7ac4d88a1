using System.Globalization;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Tests;

/// <summary>Short ways to make fits, with values written as "a=30 b=0.1".</summary>
internal static class Fits
{
    public static Fit Fit(this FailureHistory data, string model, string held = "", FitMethod method = FitMethod.MaximumLikelihood) =>
        new Fitter(data, new(method, Values(held)), WorkMonitor.None).Fit(ModelCatalog.Find(model));

    public static Fit Given(this FailureHistory data, string model, string values, string held = "") =>
        GivenFit.Create(data, ModelCatalog.Find(model), Values(values), Values(held));

    public static FailureHistory Simulate(string model, string values, double end, int index = 0) =>
        Simulation.Of(ModelCatalog.Find(model), Values(values), end).Run(seed: 7, index, WorkMonitor.None);

    public static FailureHistory Counts(params int[] counts) => FailureHistory.FromCounts("counts", [.. counts.Select((_, i) => i + 1.0)], counts);

    public static double Value(this Fit fit, string name) => fit.Estimate.Values[fit.Model.IndexOf(name)];

    public static void HasValues(this Fit fit, string expected, double share)
    {
        foreach (var (name, value) in Values(expected))
        {
            Close.To(value, fit.Value(name), share, $"{fit.Model.Name} {name}");
        }
    }

    public static Dictionary<string, double> Values(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => double.Parse(pair[1], CultureInfo.InvariantCulture));
}
