using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>
/// Chooses where the climbs of a search start, and on how much of the data. Safe to use from several threads.
/// </summary>
/// <param name="truth">
/// Values near the answer, which make the search a short one. Data that was simulated from them has none of the surprises of
/// real data, and is fitted hundreds of times over.
/// </param>
internal sealed class PeakSearch(ScaledHistory data, FitMethod method, WorkMonitor monitor, Estimate? truth)
{
    private ScaledHistory? coarseSketch,
        roughSketch;

    /// <param name="limit">The best of the limits.</param>
    /// <param name="hint">Coordinates to climb from first.</param>
    /// <returns>The peaks that may beat the limit, scored on the whole data, best first.</returns>
    public List<Peak> Find(Objective whole, List<Estimate> limits, Estimate? limit, double[]? hint)
    {
        var rough = Rough(whole);
        double toBeat =
            limit is null ? double.NegativeInfinity
            : rough == whole ? limit.Score
            : Objective.For(FitProblem.PinnedAt(limit.Curve, limit.Coordinates), rough.Data, method, monitor).At([]);
        var climbs = new Climbs(rough, toBeat).From(hint is null ? [] : [rough.PositionOf(hint)]);
        var peaks = (truth is null ? Thoroughly(climbs, rough, limits) : Briefly(climbs, rough, limits, truth)).Peaks;
        return rough == whole
            ? peaks
            : new Climbs(whole, limit?.Score ?? double.NegativeInfinity).From(peaks.ConvertAll(peak => peak.Position)).Peaks;
    }

    private static Climbs Thoroughly(Climbs climbs, Objective objective, List<Estimate> limits)
    {
        // The starts suit a likelihood whose other parameters can give way. Held values and squared error make narrower peaks.
        bool isBroad = objective is Likelihood && objective.Problem.IsUnconstrained;
        var grid = new StartGrid(objective, subdivide: !isBroad);

        // Where a smooth curve has a summit above its limits, there is no slope of a limit for another to hide beside.
        return climbs.From(grid.Peaks()).HasSummit && isBroad && !objective.Model.IsRugged
            ? climbs
            : climbs.From(grid.LongShots()).From(BesideLimits(objective, limits));
    }

    private static Climbs Briefly(Climbs climbs, Objective objective, List<Estimate> limits, Estimate truth)
    {
        var starts =
            HasLargeGrid(objective) && limits.Count > 0
                ? AtTruth(objective, truth)
                : new StartGrid(objective, subdivide: false).Peaks();
        return climbs.From(starts).From(BesideLimits(objective, limits));
    }

    private static List<double[]> BesideLimits(Objective objective, List<Estimate> limits) =>
        objective.Axes.Length > 2 ? limits.ConvertAll(edge => StartGrid.JustInside(edge, objective)) : [];

    // A large grid is most of a fit's cost. On simulated data the peak lies beside the truth or beside a nested fit, and the
    // few narrow ones that only the grid finds move a bootstrap's intervals far less than a change of seed does.
    private static bool HasLargeGrid(Objective objective) =>
        objective is { Axes.Length: > 2, Model: PoissonModel { TurnsSharply: true, CalendarModel.Parameters.Count: > 3 } };

    // Where the truth's clock has fewer activities than this one, the coefficients start from 0.
    private static List<double[]> AtTruth(Objective objective, Estimate truth)
    {
        var model = ((PoissonModel)objective.Model).CalendarModel;
        double[] x = new double[objective.Coordinates.Length];
        if ((truth.Curve as PoissonModel)?.CalendarModel != model)
        {
            return [];
        }

        Array.Copy(truth.Coordinates, x, truth.Coordinates.Length == x.Length ? x.Length : model.Parameters.Count);
        return [objective.PositionOf(x)];
    }

    private Objective Rough(Objective whole) =>
        whole is { Axes.Length: > 0, Model: PoissonModel } && SketchFor(whole.Model) is var sketch && sketch != data
            ? Objective.For(whole.Problem, sketch, method, monitor)
            : whole;

    private ScaledHistory SketchFor(GrowthModel model)
    {
        bool needsDetail = model is ClockedModel || (method == FitMethod.LeastSquares ? truth is null : model.TurnsSharply);
        return needsDetail ? roughSketch ??= DataSketch.Rough(data, method) : coarseSketch ??= DataSketch.Coarse(data, method);
    }
}
