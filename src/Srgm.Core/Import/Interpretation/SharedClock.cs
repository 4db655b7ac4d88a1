namespace Srgm.Core.Import.Interpretation;

internal static class SharedClock
{
    /// <summary>Makes all groups end together: while one component was failing, the others were observed and did not.</summary>
    /// <param name="stacked">The groups lie one below another, and so may well be separate projects.</param>
    public static void Apply(List<Series> all, bool stacked, ImportLog log)
    {
        if (all.Count < 2)
        {
            return;
        }

        double end = all.Max(series => series.Last);
        bool assumed = all.TrueForAll(series => series.Last < end || series.EndAssumed);
        if (stacked && all.Exists(series => series.Last < end))
        {
            log.Warn(
                $"every group was taken to be observed until {Wording.Number(end)}. "
                    + "If they are separate runs, import each with -Where instead."
            );
        }

        foreach (var series in all)
        {
            (series.End, series.EndAssumed) = (end, assumed);
        }
    }
}
