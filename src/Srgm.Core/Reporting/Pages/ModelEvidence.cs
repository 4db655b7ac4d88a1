using Srgm.Core.Estimation;
using Srgm.Core.Models;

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

        // A fit in doubt often takes all the weight, and would leave the others looking equally hopeless.
        Fit[] sound = [.. ranked.Select(one => one.Fit).Where(fit => fit.Doubts.Length == 0)];
        var weighed = FitRanking.Rank(byAic ? sound : []);
        string Score(Fit fit) =>
            byAic ? Weight(weighed.Find(other => other.Fit == fit)?.AkaikeWeight)
            : fit.Mse is { } mse ? Readable.Number(mse)
            : "–";
        Cell[] Row(RankedFit one, int place) =>
            [
                NameCell(one, place, byAic),
                new(Readable.Fixed(one.Fit.Aic, 1)),
                new(Score(one.Fit)),
                new(double.IsInfinity(one.Fit.RemainingFaults) ? "no limit" : Readable.Fixed(one.Fit.RemainingFaults, 1)),
            ];
        return new(
            Summary(ranked, byAic) + (combined ? NotTheAnswer : ""),
            Key(byAic, anyInDoubt: sound.Length < ranked.Count),
            new(["Model", "AIC", byAic ? "Weight" : "MSE", "Faults left"], [.. ranked.Select(Row)])
        );
    }

    private static Cell NameCell(RankedFit one, int place, bool byAic) =>
        one.Fit.Doubts.Length > 0
            ? new(one.Fit.Model.Name, $"In doubt: {FitWording.Doubt(one.Fit)}. {Describe(one.Fit, byAic)}", Tone.Doubtful)
            : new((one.Rank is null ? "" : $"{Readable.Number(place + 1)}. ") + one.Fit.Model.Name, Describe(one.Fit, byAic));

    private static string Key(bool byAic, bool anyInDoubt)
    {
        string score = byAic
            ? $"Weight is a model's share of the evidence among those {(anyInDoubt ? "not in doubt" : "listed")}."
            : "MSE is the mean squared error of the running total.";
        return $"A lower AIC is a better fit for the number of parameters used. {score} "
            + "Each figure for the faults left holds only if that model is right."
            + (anyInDoubt ? " Models in doubt come last, whatever their score." : "");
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

        var lowest = ranked.First(one => one.Rank == 1).Fit;
        string LowestInDoubt() =>
            $"{lowest.Model.Name} has the lowest {(byAic ? "AIC" : "MSE")}, but is in doubt. {lowest.Doubts[0].Message}";
        string models = Readable.Count(ranked.Count, "model");
        if (best.Doubts.Length > 0)
        {
            return $"None of the {models} describes this history well enough to be trusted alone. {LowestInDoubt()}";
        }

        Fit[] sound = [.. ranked.Select(one => one.Fit).Where(fit => fit.Doubts.Length == 0)];
        Fit[] close = [.. sound.Where(fit => byAic && fit.Aic <= best.Aic + CloseAic)];
        string lead =
            lowest == best
                ? $"{best.Model.Name} fits best of {models}"
                : $"{LowestInDoubt()} Of the {Readable.Count(sound.Length, "model")} not in doubt, {best.Model.Name} fits best";
        string others = close.Length == 2 ? "1 other fits" : $"{close.Length - 1} others fit";
        return close.Length < 2 ? $"{lead}." : $"{lead}, and {others} about as well. {FaultsLeft(close)}";
    }

    private static string FaultsLeft(Fit[] fits)
    {
        double least = Math.Round(fits.Min(fit => fit.RemainingFaults)),
            most = Math.Round(fits.Max(fit => fit.RemainingFaults));
        string highest = double.IsInfinity(most) ? "no limit at all" : Readable.Number(most);
        return double.IsInfinity(least) ? "None of them sets a limit to the faults left."
            : least == most ? $"Their estimates of the faults left are all about {highest}."
            : $"Their estimates of the faults left run from {Readable.Number(least)} to {highest}.";
    }

    private static string Weight(double? weight) =>
        weight is not { } share ? "–"
        : share < 0.005 ? "<1%"
        : share > 0.995 ? ">99%"
        : Readable.Fixed(100 * share, 0) + "%";

    private static string Describe(Fit fit, bool byAic) =>
        (
            fit.ReducesTo is { } limit ? $"At an edge, where it becomes {limit}"
            : fit.Status == FitStatus.Boundary ? $"At an edge: {FitWording.Parameters(fit)}"
            : FitWording.Parameters(fit)
        )
        + (byAic ? "" : $" ({fit.Method?.ToString() ?? "given"})")
        + (fit.Clock == ClockKind.Calendar || fit.ReducesTo is not null ? "" : $"; {fit.Clock} clock");
}
