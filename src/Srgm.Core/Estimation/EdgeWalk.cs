namespace Srgm.Core.Estimation;

/// <summary>
/// Decides whether a flat peak lies at an edge that has no named limit, and if so takes it there. An axis is at an edge
/// when it can be moved far out, the others following, at no loss of score. It is then moved out by up to 128, where
/// what is left of its parameter (e^−128) is far below a double's precision, so the curve there is the limit's.
/// </summary>
internal sealed class EdgeWalk(Objective objective)
{
    private const double Farthest = 128,
        Nearest = 2;

    private readonly bool[] held = new bool[objective.Axes.Length];

    /// <returns>The peak at its edge, ending Flat; or ending Summit when no axis can move; or ending Degenerate.</returns>
    public Peak Follow(Peak peak)
    {
        for (int axis = 0; axis < held.Length; axis++)
        {
            if (held[axis])
            {
                continue;
            }

            held[axis] = true;
            int outward = peak.Position[axis] < 0 ? -1 : 1;
            var (far, distance) = Push(peak, axis, outward);
            if (distance < Farthest && Push(peak, axis, -outward) is var other && other.Distance > distance)
            {
                (far, distance) = other;
            }

            if (distance < Nearest)
            {
                held[axis] = false;
                continue;
            }

            peak = far;
            if (objective.IsDegenerate(peak.Position))
            {
                return peak with { Outcome = ClimbOutcome.Degenerate };
            }
        }

        return peak with
        {
            Outcome = Array.IndexOf(held, true) < 0 ? ClimbOutcome.Summit : ClimbOutcome.Flat,
        };
    }

    private (Peak Peak, double Distance) Push(Peak peak, int axis, int direction)
    {
        var climber = new NewtonClimber(objective, held);
        double[] origin = peak.Position,
            previous = origin;
        double distance = 0,
            lastStride = 1,
            floor = peak.Score - (300 * NewtonClimber.Noise(objective));
        while (distance < Farthest)
        {
            // The other axes may have to follow along a ridge, so they start where it leads, or else where they are.
            double stride = Math.Max(1, distance);
            double[] staying = [.. peak.Position],
                following = [.. peak.Position.Select((at, i) => at + ((at - previous[i]) * stride / lastStride))];
            staying[axis] = following[axis] =
                origin[axis] + (direction * (distance + stride) * Math.Max(1, Math.Abs(origin[axis]) / 100));
            var next = climber.Climb(objective.At(following) > objective.At(staying) ? following : staying, floor - 1e-4);
            if (!(next.Score > floor) || next.Outcome == ClimbOutcome.Degenerate)
            {
                break;
            }

            (previous, peak, distance, lastStride) = (peak.Position, next, distance + stride, stride);
            floor = Math.Max(floor, peak.Score - (300 * NewtonClimber.Noise(objective)));
        }

        return (peak, distance);
    }
}
