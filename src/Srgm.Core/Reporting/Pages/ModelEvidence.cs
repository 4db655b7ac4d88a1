using Srgm.Core.Estimation;

namespace Srgm.Core.Reporting;

/// <summary>The ranked models, and how far their ranking can be trusted.</summary>
internal static class ModelEvidence
{
    // The usual rule: a model within 2 of the best Aic has about as much support.
    private const double CloseAic = 2;

    private const string NotTheAnswer =
        " The best fit to the past can be a poor guide to the future, so the answers above come from a "
        + "combined forecast, and may differ.";

    /// <param name="combined">
    /// Whether the report's answers come from the combined forecast, with which the best fit can disagree.
    /// </param>
    public static Evidence Of(List<RankedFit> ranked, bool combined)
    {
        bool byAic = ranked[0].AkaikeWeight is not null;
        Cell[] Row(RankedFit one) =>
            [
                new((one.Rank is { } rank ? $"{Readable.Number(rank)}. " : "") + one.Fit.Model.Name, Describe(one.Fit, byAic)),
                new(Readable.Fixed(one.Fit.Aic, 1)),
                new(
                    byAic ? Weight(one.AkaikeWeight!.Value)
                    : one.Fit.Mse is { } mse ? Readable.Number(mse)
                    : "–"
                ),
                new(double.IsInfinity(one.Fit.RemainingFaults) ? "no limit" : Readable.Fixed(one.Fit.RemainingFaults, 1)),
            ];
        return new(
            Summary(ranked, byAic) + (combined ? NotTheAnswer : ""),
            "A lower AIC is a better fit for the number of parameters used. "
                + (
                    byAic
                        ? "Weight is a model's share of the evidence among those listed."
                        : "MSE is the mean squared error of the running total."
                )
                + " Each figure for the faults left holds only if that model is right.",
            new(["Model", "AIC", byAic ? "Weight" : "MSE", "Faults left"], ranked.ConvertAll(Row))
        );
    }

    private static string Summary(List<RankedFit> ranked, bool byAic)
    {
        var best = ranked[0].Fit;
        if (ranked[0].Rank is null)
        {
            return ranked.Count == 1
                ? $"{best.Model.Name} was chosen for this report, and is not compared with other models."
                : "These fits were not all estimated by one method, so they are not ranked.";
        }

        double[] close =
        [
            .. ranked.Where(one => byAic && one.Fit.Aic <= best.Aic + CloseAic).Select(one => one.Fit.RemainingFaults),
        ];
        string lead = $"{best.Model.Name} fits best of {Readable.Count(ranked.Count, "model")}";
        if (close.Length < 2)
        {
            return lead + ".";
        }

        var (least, most) = (Math.Round(close.Min()), Math.Round(close.Max()));
        return $"{lead}, and {(close.Length == 2 ? "1 other fits" : $"{close.Length - 1} others fit")} about as well. "
            + (
                double.IsInfinity(least)
                    ? "None of them sets a limit to the faults left."
                    : $"Their estimates of the faults left {(least == most ? $"are all about {Readable.Number(least)}"
                    : $"run from {Readable.Number(least)} to {(double.IsInfinity(most) ? "no limit at all" : Readable.Number(most))}")}."
            );
    }

    private static string Weight(double share) =>
        share < 0.005 ? "<1%"
        : share > 0.995 ? ">99%"
        : Readable.Fixed(100 * share, 0) + "%";

    private static string Describe(Fit fit, bool byAic) =>
        (
            fit.ReducesTo is { } limit ? $"Best at an edge, where it becomes {limit}"
            : fit.Status == FitStatus.Boundary ? $"Best at an edge: {Curves.Parameters(fit)}"
            : Curves.Parameters(fit)
        ) + (byAic ? "" : $" ({fit.Method?.ToString() ?? "given"})");
}
