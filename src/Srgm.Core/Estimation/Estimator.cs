using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>
/// Finds the best score of a model on one data set: the best of its limits, each estimated in its own right, and of
/// climbs from many starts. Limits are remembered, since many models share them. Safe to use from several threads.
/// </summary>
internal sealed class Estimator
{
    // A limit and a climb towards it differ by rounding, and then the limit is the answer.
    private const double TieInNoises = 1000;

    private readonly ScaledHistory history,
        data;
    private readonly FitMethod method;
    private readonly WorkMonitor monitor;
    private readonly PeakSearch search;
    private readonly bool isThorough;
    private readonly Dictionary<GrowthModel, Lazy<Estimate?>> known = [];

    // Squared error has plateaus where the likelihood still slopes, so the likelihood's answer is a good start for it.
    private readonly Estimator? byLikelihood;

    /// <param name="truth">
    /// Values near the answer, such as those from which the data was simulated. With them the search is a short one, which
    /// finds the curve but may not name its edge.
    /// </param>
    public Estimator(ScaledHistory history, FitMethod method, WorkMonitor monitor, Estimate? truth = null)
    {
        (this.history, this.method, this.monitor, isThorough) = (history, method, monitor, truth is null);
        data = method == FitMethod.MaximumLikelihood ? DataSketch.Fine(history) : history;
        search = new(data, method, monitor, truth);
        byLikelihood =
            method == FitMethod.LeastSquares && truth is null ? new(history, FitMethod.MaximumLikelihood, monitor) : null;
    }

    /// <returns>Null when the score has no regular maximum.</returns>
    public Estimate? Best(FitProblem problem)
    {
        // Whatever the search was made on, the score that is reported is that of every failure.
        var best = Maximise(problem);
        return best is null || data == history
            ? best
            : best with
            {
                Score = Likelihood.Of(best.Curve, best.Coordinates, history),
            };
    }

    /// <summary>The best estimate at each of the model's limits that the held values let it reach.</summary>
    public List<Estimate> AtLimits(FitProblem problem)
    {
        List<Estimate> estimates = [];
        foreach (var limit in isThorough ? problem.Model.Limits : problem.Model.NeededLimits)
        {
            if (AtLimit(problem, limit) is { } estimate)
            {
                estimates.Add(estimate);
            }
        }

        return estimates;
    }

    /// <summary>The highest score reached, whether or not it is a verified maximum, and where.</summary>
    public (double Score, double[]? Coordinates) Highest(FitProblem problem)
    {
        var whole = Objective.For(problem, data, method, monitor);
        var limits = AtLimits(problem);
        var limit = BestLimit(limits, tie: 0);
        return Explore(whole, limits, limit) is [var peak, ..]
            ? (whole.At(peak.Position), whole.Coordinates)
            : (limit?.Score ?? double.NegativeInfinity, null);
    }

    private Estimate? AtLimit(FitProblem problem, Limit limit) =>
        problem.At(limit) is { } simpler ? Maximise(simpler)?.AsLimit(problem.Model, limit) : null;

    private Estimate? Maximise(FitProblem problem)
    {
        if (!problem.IsUnconstrained)
        {
            return Search(problem);
        }

        Lazy<Estimate?>? estimate;
        lock (known)
        {
            if (!known.TryGetValue(problem.Model, out estimate))
            {
                known[problem.Model] = estimate = new(() => Search(problem));
            }
        }

        return estimate.Value;
    }

    private Estimate? Search(FitProblem problem)
    {
        var whole = Objective.For(problem, data, method, monitor);
        double tie = TieInNoises * NewtonClimber.Noise(whole);
        var limits = AtLimits(problem);
        var best = BestLimit(limits, tie);
        var peaks = Explore(whole, limits, best);
        double unfinished = double.NegativeInfinity;
        foreach (var peak in peaks)
        {
            if (peak.Score > (best?.Score ?? double.NegativeInfinity) + tie)
            {
                unfinished = Math.Max(unfinished, peak.Outcome == ClimbOutcome.Unfinished ? peak.Score : unfinished);
                best = peak.Outcome == ClimbOutcome.Unfinished ? best : Settle(whole, peak) ?? best;
            }
        }

        // A clock of many activities has too many edges to fit each, so one is fitted only once a climb has ended there.
        if (isThorough && best?.Curve == problem.Model && (best.Curve as ClockedModel)?.LimitAt(best.Coordinates) is { } reached)
        {
            best = AtLimit(problem, reached) is { } named && named.Score > best.Score - tie ? named : best;
        }

        // Where a climb that could not be finished stands above every estimate, none of them is the maximum.
        return unfinished > best?.Score + 1e-3 ? null : best;
    }

    private static Estimate? BestLimit(List<Estimate> limits, double tie)
    {
        Estimate? best = null;
        foreach (var estimate in limits)
        {
            best = estimate.Score < best?.Score + tie ? best : estimate;
        }

        return best;
    }

    private List<Peak> Explore(Objective whole, List<Estimate> limits, Estimate? limit) =>
        search.Find(whole, limits, limit, whole.Problem.Hint ?? LikelihoodStart(whole.Problem));

    private double[]? LikelihoodStart(FitProblem problem) =>
        byLikelihood?.Maximise(problem) is { } best && best.Curve == problem.Model ? best.Coordinates : null;

    private Estimate? Settle(Objective objective, Peak peak)
    {
        objective.At(peak.Position);
        var inside = Estimate.At(objective.Problem, objective.Coordinates, data.Frame, FitStatus.Converged) with
        {
            Score = peak.Score,
        };
        var edge = peak.Outcome == ClimbOutcome.Summit ? peak : new EdgeWalk(objective, isThorough).Follow(peak);
        return edge.Outcome switch
        {
            ClimbOutcome.Summit => objective.Model.IsDegenerate(inside.Coordinates, data) ? null : inside,
            ClimbOutcome.Flat => AtEdge(objective, edge, inside.Coordinates),
            _ => null,
        };
    }

    // Whatever moved on the way out to the edge has no value of its own there, only a direction.
    private Estimate AtEdge(Objective objective, Peak edge, double[] before)
    {
        const double Moved = 0.5;
        objective.At(edge.Position);
        var (model, after) = (objective.Model, objective.Coordinates);
        var estimate = Estimate.At(objective.Problem, after, data.Frame, FitStatus.Boundary);
        for (int i = 0; i < after.Length; i++)
        {
            if (Math.Abs(after[i] - before[i]) > Moved)
            {
                estimate.Values[i] = model.Parameters[i].ToValue((after[i] - before[i]) * double.PositiveInfinity, data.Frame);
            }
        }

        return estimate with
        {
            Score = edge.Score,
            Unbounded = model.LogFaultsAfter(0, after, data.Frame) > model.LogFaultsAfter(0, before, data.Frame) + Moved,
        };
    }
}
