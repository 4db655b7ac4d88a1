namespace Srgm.Core.Estimation;

/// <param name="AkaikeWeight">Null unless the likelihood was maximised.</param>
internal sealed record RankedFit(Fit Fit, int? Rank = null, double? AkaikeWeight = null);

internal static class FitRanking
{
    /// <summary>Fits to one data set by one method, best first: by Aic for maximum likelihood, otherwise by Mse.</summary>
    public static List<RankedFit> Rank(IReadOnlyList<Fit> fits)
    {
        if (fits.Count == 0 || fits[0].Method != FitMethod.MaximumLikelihood)
        {
            return [.. fits.OrderBy(fit => fit.Mse).Select((fit, place) => new RankedFit(fit, place + 1))];
        }

        // An insertion sort: it is stable, so of equal fits the simpler model comes first.
        List<Fit> order = [];
        foreach (var fit in fits)
        {
            int place = order.FindIndex(other => other.Aic > fit.Aic);
            order.Insert(place < 0 ? order.Count : place, fit);
        }

        double best = order[0].Aic,
            total = 0;
        double Evidence(Fit fit) => Math.Exp((best - fit.Aic) / 2);
        order.ForEach(fit => total += Evidence(fit));
        int rank = 0;
        return order.ConvertAll(fit => new RankedFit(fit, ++rank, Evidence(fit) / total));
    }
}
