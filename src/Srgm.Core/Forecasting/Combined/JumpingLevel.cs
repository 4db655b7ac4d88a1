using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>What the level is if it last jumped at one bin, or never, and the probability of that.</summary>
internal sealed record LevelBranch(DriftingRate Level, double Weight);

/// <summary>
/// A level that drifts and may also jump, since drift alone cannot lift one that a long silence has worn down. A surge starts a
/// new branch at its own rate, and the bins that follow confirm it or not, so a surge too thin for any one bin is found too.
/// </summary>
internal sealed class JumpingLevel(DriftingRate start)
{
    // A gamma's tail is light, so a count far beyond every prediction, as from a bulk import, would hand all the weight to
    // whichever curve happened to miss it least. A small chance of a shock gives such a bin to the local hypotheses.
    private const double ShockShare = 0.001;

    // A surge is a bin with more than this many times the failures that the level expects in it, or in one burst's duration.
    // The share is that of the greatest surges after which the level stays up.
    private const double SurgeFactor = 5,
        JumpShare = 0.9;

    private const int MostBranches = 3;

    private readonly List<LevelBranch> branches = [new(start, 1)];

    public IReadOnlyList<LevelBranch> Branches => branches;

    /// <param name="drift">The variance of ln level's change over the bin.</param>
    /// <returns>ln of the probability that the count had.</returns>
    public double Learn(int count, double mass, double drift, double bursts, double binsInBurst)
    {
        double total = 0,
            jumped = 0;
        for (int i = 0; i < branches.Count; i++)
        {
            var level = branches[i].Level.Drifted(drift);
            var predicted = level.Predict(mass, bursts);
            double shock = branches[i].Weight * ShockShare * DriftingRate.HeavyTail(predicted.Mean, count),
                joint = shock + (branches[i].Weight * (1 - ShockShare) * Math.Exp(predicted.LogProbability(count))),
                ordinary = SurgeFactor * predicted.Mean * Math.Max(1, binsInBurst),
                jump = count > ordinary ? JumpShare * shock * (1 - (ordinary / count)) : 0;
            branches[i] = new(level.Learn(count, mass, bursts), joint - jump);
            total += joint;
            jumped += jump;
        }

        if (jumped > 0)
        {
            // The bin was picked for being high, so its count overstates its rate.
            double failures = count - 0.5;
            branches.Add(new(new(failures / mass, 1 / failures), jumped));
        }

        KeepLikeliest();
        return Math.Log(total);
    }

    private void KeepLikeliest()
    {
        branches.Sort((one, other) => other.Weight.CompareTo(one.Weight));
        if (branches.Count > MostBranches)
        {
            branches.RemoveAt(MostBranches);
        }

        double kept = 0;
        foreach (var branch in branches)
        {
            kept += branch.Weight;
        }

        for (int i = 0; i < branches.Count; i++)
        {
            branches[i] = branches[i] with { Weight = branches[i].Weight / kept };
        }
    }
}
