using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>
/// Scores every combination of the axes' starting points, and picks the few from which to climb, each at most once.
/// </summary>
internal sealed class StartGrid
{
    private readonly double[][] starts;
    private readonly double[] positions,
        scores,
        untaken;

    /// <param name="subdivide">
    /// Whether to put more points between the starts, where there are so few axes that it costs little.
    /// </param>
    public StartGrid(Objective objective, bool subdivide)
    {
        int size = 1;
        starts = new double[objective.Axes.Length][];
        for (int axis = 0; axis < starts.Length; axis++)
        {
            starts[axis] = Distinct(objective.Axes[axis].Starts(objective.Data));
            starts[axis] = subdivide && starts.Length <= 2 ? Subdivided(starts[axis], starts.Length == 1 ? 4 : 2) : starts[axis];
            size *= starts[axis].Length;
        }

        positions = Positions(starts, size);
        scores = objective.AtEach(positions, size);
        untaken = (double[])scores.Clone();
    }

    /// <summary>The points that none of their neighbours beats, best first.</summary>
    public List<double[]> Peaks()
    {
        List<double[]> chosen = [];
        double[] peaks = LocalMaxima(scores, starts);
        while (chosen.Count < Math.Max(1, 4 * starts.Length * starts.Length) && Best(peaks, 0, 1, 1) is >= 0 and var cell)
        {
            Take(cell, chosen);
            peaks[cell] = double.NegativeInfinity;
        }

        return chosen;
    }

    /// <summary>Other points, which may lead to a peak that is too narrow for the grid to show.</summary>
    public List<double[]> LongShots()
    {
        // Such a peak can hide between the cells, beside the broad slope of a limit. The ends of the axes lead to it.
        List<double[]> chosen = [];
        for (int axis = 0, stride = 1; axis < starts.Length && starts.Length > 1; stride *= starts[axis++].Length)
        {
            Take(Best(untaken, starts[axis].Length - 1, stride, starts[axis].Length), chosen);
            Take(starts.Length > 2 ? Best(untaken, 0, stride, starts[axis].Length) : -1, chosen);
        }

        // With three axes or more the grid is too coarse to show every peak, and the peaks differ mostly in the first, the rate.
        for (int index = 0; starts.Length > 2 && index < starts[0].Length; index++)
        {
            Take(Best(scores, index, 1, starts[0].Length), chosen);
        }

        return chosen;
    }

    /// <summary>
    /// The best fit of a nested model, with each parameter that is at an edge drawn in to the outermost start of its axis.
    /// </summary>
    public static double[] JustInside(Estimate edge, Objective objective)
    {
        double[] position = new double[objective.Axes.Length];

        // Its values are in the unit of its own clock, if it has one.
        var frame = edge.Curve.FrameAt(edge.Coordinates, objective.Data.Frame);
        for (int axis = 0; axis < position.Length; axis++)
        {
            int index = objective.ParameterOf(axis);
            var parameter = objective.Model.Parameters[index];
            double value =
                parameter.IsScale && objective.SolvesScale
                    ? edge.Values[index] / edge.Values[objective.Model.ScaleIndex]
                    : edge.Values[index];
            double[] starts = Distinct(objective.Axes[axis].Starts(objective.Data));
            double exact = objective
                .Axes[axis]
                .ToPosition(parameter.ToCoordinate(value, frame), objective.Locate(position));
            position[axis] =
                Math.Abs(exact) < 30 && value != 0 ? exact
                : exact > 0 ? starts[starts.Length - 1] + 1
                : starts[0] - (3 / Stretch(axis));
        }

        double Stretch(int axis) => objective.Axes[axis].StretchAt(objective.Locate(position));
        return position;
    }

    [MethodImpl(Lanes.InnerLoop)]
    private static double[] Distinct(double[] values)
    {
        List<double> rising = [];
        foreach (double value in values)
        {
            int at = 0;
            while (at < rising.Count && rising[at] < value)
            {
                at++;
            }

            if (at == rising.Count || rising[at] != value)
            {
                rising.Insert(at, value);
            }
        }

        return rising.ToArray();
    }

    private static double[] Subdivided(double[] rising, int parts) =>
        [
            .. Enumerable
                .Range(0, (rising.Length - 1) * parts)
                .Select(i => rising[i / parts] + ((rising[(i / parts) + 1] - rising[i / parts]) * (i % parts) / parts)),
            rising[rising.Length - 1],
        ];

    // Cell by cell, with the first axis changing fastest.
    [MethodImpl(Lanes.InnerLoop)]
    private static double[] Positions(double[][] starts, int size)
    {
        double[] positions = new double[size * starts.Length];
        for (int axis = 0, stride = 1; axis < starts.Length; stride *= starts[axis++].Length)
        {
            for (int cell = 0; cell < size; cell++)
            {
                positions[(cell * starts.Length) + axis] = starts[axis][cell / stride % starts[axis].Length];
            }
        }

        return positions;
    }

    private void Take(int cell, List<double[]> chosen)
    {
        if (cell >= 0 && !double.IsNegativeInfinity(untaken[cell]))
        {
            untaken[cell] = double.NegativeInfinity;
            chosen.Add(new double[starts.Length]);
            Array.Copy(positions, cell * starts.Length, chosen[chosen.Count - 1], 0, starts.Length);
        }
    }

    // The best of the cells at one index of an axis with this stride and length, or −1 if none has a score.
    [MethodImpl(Lanes.InnerLoop)]
    private static int Best(double[] scores, int index, int stride, int length)
    {
        int best = -1;
        double highest = double.NegativeInfinity;
        for (int first = index * stride; first < scores.Length; first += stride * length)
        {
            for (int cell = first; cell < first + stride; cell++)
            {
                if (scores[cell] > highest)
                {
                    (best, highest) = (cell, scores[cell]);
                }
            }
        }

        return best;
    }

    // The scores, with −∞ for each cell that a neighbour beats. Of equal neighbours, the earlier wins.
    [MethodImpl(Lanes.InnerLoop)]
    private static double[] LocalMaxima(double[] scores, double[][] starts)
    {
        double[] peaks = (double[])scores.Clone();
        for (int axis = 0, stride = 1; axis < starts.Length; stride *= starts[axis++].Length)
        {
            int span = stride * starts[axis].Length;
            for (int first = 0; first < scores.Length; first += span)
            {
                for (int cell = first; cell < first + span - stride; cell++)
                {
                    peaks[scores[cell] >= scores[cell + stride] ? cell + stride : cell] = double.NegativeInfinity;
                }
            }
        }

        return peaks;
    }
}
