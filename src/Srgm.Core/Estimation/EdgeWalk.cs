namespace Srgm.Core.Estimation;

/// <summary>
/// Decides whether a flat peak lies at an edge that has no named limit, and if so takes it there. An axis is at an edge
/// when it can be moved far out, the others following, at no loss of score. It is then moved out by up to 128, where
/// what is left of its parameter (e^−128) is far below a double's precision, so the curve there is the limit's.
/// </summary>
/// <param name="isThorough">
/// Whether to walk every axis, step by step. That now and then comes upon a higher peak, but costs as much as the search.
/// </param>
internal sealed class EdgeWalk(Objective objective, bool isThorough)
{
    private const double Farthest = 128,
        Nearest = 2;

    private readonly bool[] held = new bool[objective.Axes.Length];

    /// <returns>The peak at its edge, ending Flat; or ending Summit when no axis can move; or ending Degenerate.</returns>
    public Peak Follow(Peak peak)
    {
        bool[] isSettled = isThorough ? new bool[held.Length] : Settled(peak);
        for (int axis = 0; axis < held.Length; axis++)
        {
            if (isSettled[axis])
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

    // The axes along which the score falls away plainly, however the others move: those of a standard error under 1.
    private bool[] Settled(Peak peak)
    {
        var curvature = new Curvature(objective, [.. Enumerable.Range(0, held.Length)]);
        bool[] isSettled = new bool[held.Length];
        bool measured = curvature.Measure(peak.Position, peak.Score);
        for (int axis = 0; axis < held.Length && measured; axis++)
        {
            double variance = 0;
            for (int i = 0; i < held.Length; i++)
            {
                double part = curvature.Eigen.Vectors[(i * held.Length) + axis];
                variance += part * part / (Math.Abs(curvature.Eigen.Value(i)) + 1e-12);
            }

            isSettled[axis] = variance < 1;
        }

        return isSettled;
    }

    private (Peak Peak, double Distance) Push(Peak peak, int axis, int direction)
    {
        var climber = new NewtonClimber(objective, held);
        double[] origin = peak.Position,
            previous = origin;
        double distance = 0,
            lastStride = 1,
            floor = peak.Score - (300 * NewtonClimber.Noise(objective));
        double Out(double by) => origin[axis] + (direction * by * Math.Max(1, Math.Abs(origin[axis]) / 100));

        // Most edges lie along one axis, and one leap reaches them.
        double[] leap = [.. origin];
        leap[axis] = Out(Farthest);
        double there = isThorough ? double.NegativeInfinity : objective.At(leap);
        if (there > floor && there < peak.Score + 1e-4 && !objective.IsDegenerate(leap))
        {
            return (peak with { Position = leap, Score = there }, Farthest);
        }

        while (distance < Farthest)
        {
            // The other axes may have to follow along a ridge, so they start where it leads, or else where they are.
            double stride = Math.Max(1, distance);
            double[] staying = [.. peak.Position],
                following = [.. peak.Position.Select((at, i) => at + ((at - previous[i]) * stride / lastStride))];
            staying[axis] = following[axis] = Out(distance + stride);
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
