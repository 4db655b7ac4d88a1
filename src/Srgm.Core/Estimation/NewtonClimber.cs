using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>
/// Damped Newton ascent along some of an objective's axes. MathNet's optimisers cannot be cancelled, allocate in every
/// step, and do not tell a summit from a plateau, which is the very question here.
/// </summary>
internal sealed class NewtonClimber
{
    private const int MaxIterations = 400;

    // On the way to a peak beside a degenerate region, this many steps in a row may overshoot into it.
    private const int MostStrays = 2;
    private const double FirstReach = 1.5;

    // Towards an edge the steps stay about 1 long. One that is shorter than this is nearly always taken as it is.
    private const double ShortStep = 0.7;

    private readonly Objective objective;
    private readonly int[] axes;
    private readonly Curvature curvature;
    private readonly EarlierPaths? paths;
    private readonly double[] step,
        trial;

    /// <param name="held">For each axis, whether it must not move; null moves them all.</param>
    public NewtonClimber(Objective objective, bool[]? held = null)
    {
        int count = 0;
        axes = new int[objective.Axes.Length];
        for (int axis = 0; axis < axes.Length; axis++)
        {
            if (held?[axis] != true)
            {
                axes[count++] = axis;
            }
        }

        Array.Resize(ref axes, count);
        this.objective = objective;
        paths = held is null && count > 1 ? new(count, objective.Model.IsRugged) : null;
        (curvature, step, trial) = (new(objective, axes), new double[axes.Length], new double[objective.Axes.Length]);
    }

    /// <summary>Differences of score below this are rounding.</summary>
    public static double Noise(Objective objective) => 1e-9 + (1e-13 * objective.Size);

    /// <param name="toBeat">A score in hand. The climb is given up once it is plain that it will not be exceeded.</param>
    public Peak Climb(double[] start, double toBeat = double.NegativeInfinity)
    {
        var peak = Ascend(start, toBeat, out bool onPlateau);
        peak = onPlateau && peak.Outcome is ClimbOutcome.Beaten or ClimbOutcome.Flat && StepBack(peak, start) is { } inward
            ? Ascend(inward, toBeat, out _)
            : peak;
        return objective.IsDegenerate(peak.Position) ? peak with { Outcome = ClimbOutcome.Degenerate } : peak;
    }

    // A long step can land so far out on a plateau that the slope back to a summit is lost in rounding. Looking back
    // along each flat axis towards the start finds that slope, if there is one.
    private double[]? StepBack(Peak peak, double[] start)
    {
        const int Looks = 7;
        double[]? best = null;
        double score = peak.Score + (10 * Noise(objective));
        double[] positions = new double[Looks * start.Length];
        for (int i = 0; i < axes.Length; i++)
        {
            double away = peak.Position[axes[i]] - start[axes[i]],
                share = 0.8;
            if (Math.Abs(away) <= 0.2 || curvature.Bends[i] > 1e-3 * objective.Size)
            {
                continue;
            }

            for (int look = 0; look < Looks; look++, share *= 0.65)
            {
                peak.Position.CopyTo(positions, look * start.Length);
                positions[(look * start.Length) + axes[i]] = start[axes[i]] + (share * away);
            }

            double[] scores = objective.AtEach(positions, Looks);
            for (int look = 0; look < Looks; look++)
            {
                if (scores[look] > score)
                {
                    (best, score) = (new double[start.Length], scores[look]);
                    Array.Copy(positions, look * start.Length, best, 0, start.Length);
                }
            }
        }

        return best;
    }

    [MethodImpl(Lanes.InnerLoop)]
    private Peak Ascend(double[] start, double toBeat, out bool onPlateau)
    {
        onPlateau = false;
        double[] position = (double[])start.Clone();
        double score = axes.Length == 0 ? objective.At(position) : curvature.ScoreAhead(position),
            reach = FirstReach,
            noise = Noise(objective),
            earlier = double.NegativeInfinity;
        if (axes.Length == 0 || double.IsInfinity(score))
        {
            return new(position, score, double.IsInfinity(score) ? ClimbOutcome.Unfinished : ClimbOutcome.Summit);
        }

        bool isOnTop = false;
        int strays = 0;
        curvature.Reset();
        paths?.BeginClimb();
        for (int iteration = 1; iteration <= MaxIterations && curvature.Measure(position, score); iteration++)
        {
            var (gain, leastBend, length) = PlanStep(reach);
            bool isLevelling = leastBend > -1e-6 * objective.Size;
            paths?.Add(position, score);
            if (isLevelling && paths?.IsReachedBy(position, step, score, gain) == true)
            {
                onPlateau = false;
                return new(position, score, ClimbOutcome.Beaten);
            }

            onPlateau = leastBend < 1e-4 * objective.Size;

            // Towards an edge the score is like −e^−x, where Newton's estimate of the gain is half of what is left.
            if (
                isLevelling
                && gain < 0.01
                && score + (2.5 * gain) < toBeat + 1e-5
                && gain < 1e-5 + (0.01 * (toBeat - score))
            )
            {
                return new(position, score, ClimbOutcome.Beaten);
            }

            if (leastBend > 1e-6 * objective.Size && length < 1e-4 && gain < 100 * noise)
            {
                double last = Try(position, 1);
                if (!(last > score - noise))
                {
                    return new(position, score, ClimbOutcome.Summit);
                }

                // Beside a level ridge that winds, the score seems to curve down in proportion to the slope that is left.
                // So a slight bend is measured again from the very top.
                trial.CopyTo(position, 0);
                if (isOnTop || leastBend > 100 * curvature.Steepness)
                {
                    return new(position, last, ClimbOutcome.Summit);
                }

                (score, isOnTop) = (last, true);
                continue;
            }

            double before = score,
                taken = gain < noise ? 0 : SearchLine(position, ref score, gain, isNearTop: leastBend > 0 && length < ShortStep);
            strays = taken == 0 ? strays : objective.IsDegenerate(position) ? strays + 1 : 0;
            if (strays > MostStrays)
            {
                return new(position, score, ClimbOutcome.Degenerate);
            }

            if (score - before < noise / 10 || (iteration % 20 == 0 && score - earlier < 1e3 * noise))
            {
                return new(position, score, gain < 1e-4 + (1e3 * noise) ? ClimbOutcome.Flat : ClimbOutcome.Unfinished);
            }

            earlier = iteration % 20 == 0 ? score : earlier;
            reach =
                taken < 1
                    ? Math.Max(taken * length, reach / 8)
                    : Math.Max(Math.Min(2 * reach, FirstReach), taken * length * (length < reach ? 1 : 1.3));
        }

        return new(position, score, ClimbOutcome.Unfinished);
    }

    // Uphill in every eigendirection, whichever way it bends. The damping holds still the directions that promise little
    // until the others have settled, so that no parameter drifts on to a plateau before it is known to belong there.
    [MethodImpl(Lanes.InnerLoop)]
    private (double Gain, double LeastBend, double Length) PlanStep(double reach)
    {
        var eigen = curvature.Eigen;
        double gain = 0,
            leastBend = double.MaxValue,
            length = 0;
        for (int i = 0; i < step.Length; i++)
        {
            double slope = Math.Abs(eigen.Project(i, curvature.Gradient));
            gain += slope == 0 ? 0 : 0.5 * slope * Math.Min(slope / Math.Abs(eigen.Value(i)), Math.Max(reach, FirstReach));
            leastBend = Math.Min(leastBend, eigen.Value(i));
            step[i] = 0;
        }

        double damping = (0.1 * gain / (FirstReach * FirstReach)) + 1e-300;
        for (int i = 0; i < step.Length; i++)
        {
            double move =
                eigen.Project(i, curvature.Gradient)
                / (Math.Abs(eigen.Value(i)) + (damping * Math.Min(1, FirstReach * FirstReach / (reach * reach))));
            move = Math.Max(-reach, Math.Min(reach, move));
            length = Math.Max(length, Math.Abs(move));
            for (int j = 0; j < step.Length; j++)
            {
                step[j] += move * eigen.Vectors[(i * step.Length) + j];
            }
        }

        return (gain, leastBend, length);
    }

    /// <returns>The multiple of the step that was taken, or 0 when none is uphill.</returns>
    [MethodImpl(Lanes.InnerLoop)]
    private double SearchLine(double[] position, ref double score, double gain, bool isNearTop)
    {
        double multiple = 1,
            best = isNearTop ? curvature.ScoreAhead(Trial(position, 1)) : Try(position, 1);
        while (!(best > score))
        {
            multiple /= 3;
            if (multiple < 1e-7)
            {
                return 0;
            }

            best = Try(position, multiple);
        }

        // A gain beyond the forecast means that the slope runs on, as it does towards an edge.
        for (bool further = multiple == 1 && best - score > 1.15 * gain; further && multiple < 4;)
        {
            double next = Try(position, 2 * multiple);
            further = next > best;
            (multiple, best) = further ? (2 * multiple, next) : (multiple, best);
        }

        for (int i = 0; i < step.Length; i++)
        {
            position[axes[i]] += multiple * step[i];
        }

        score = best;
        return multiple;
    }

    private double Try(double[] position, double multiple) => objective.At(Trial(position, multiple));

    [MethodImpl(Lanes.InnerLoop)]
    private double[] Trial(double[] position, double multiple)
    {
        position.CopyTo(trial, 0);
        for (int i = 0; i < step.Length; i++)
        {
            trial[axes[i]] += multiple * step[i];
        }

        return trial;
    }
}
