namespace Srgm.Core.Estimation;

/// <summary>Climbs of one objective from many starts. Each must beat the best summit before it.</summary>
/// <param name="toBeat">A score in hand before the first.</param>
internal sealed class Climbs(Objective objective, double toBeat)
{
    private readonly NewtonClimber climber = new(objective);
    private readonly List<Peak> peaks = [];

    public bool HasSummit { get; private set; }

    /// <summary>The best summit, and any higher ends that are not yet known to be maxima, best first.</summary>
    public List<Peak> Peaks => peaks.FindAll(peak => peak.Score >= toBeat);

    public Climbs From(List<double[]> starts)
    {
        foreach (double[] start in starts)
        {
            var peak = climber.Climb(start, toBeat);
            if (peak.Score > toBeat && peak.Outcome is not (ClimbOutcome.Beaten or ClimbOutcome.Degenerate))
            {
                int place = peaks.FindIndex(other => other.Score < peak.Score);
                peaks.Insert(place < 0 ? peaks.Count : place, peak);
                (toBeat, HasSummit) = peak.Outcome == ClimbOutcome.Summit ? (peak.Score, true) : (toBeat, HasSummit);
            }
        }

        return this;
    }
}
