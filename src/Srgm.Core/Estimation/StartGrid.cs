namespace Srgm.Core.Estimation;

/// <summary>Scores every combination of the axes' starting points, and picks the few from which to climb.</summary>
internal static class StartGrid
{
    /// <returns>The points that none of their neighbours beats, best first, then the best of the rest.</returns>
    public static List<double[]> Choose(Objective objective)
    {
        int dimensions = objective.Axes.Length, size = 1;
        double[][] starts = new double[dimensions][];
        for (int axis = 0; axis < dimensions; axis++)
        {
            starts[axis] = Distinct(objective.Axes[axis].Starts(objective.Data));
            size *= starts[axis].Length;
        }

        double[] scores = new double[size], position = new double[dimensions];
        for (int cell = 0; cell < size; cell++)
        {
            scores[cell] = objective.At(PositionOf(cell, starts, position));
        }

        List<double[]> chosen = [];
        bool[] taken = new bool[size];
        int fewest = dimensions <= 1 ? 1 : dimensions * dimensions / 2, most = 4 * dimensions * dimensions;
        for (int pass = 0; pass < 2; pass++)
        {
            while (chosen.Count < (pass == 0 ? Math.Max(1, most) : fewest) && Best(scores, taken, pass == 0 ? starts : null) is var cell and >= 0)
            {
                taken[cell] = true;
                chosen.Add(PositionOf(cell, starts, new double[dimensions]));
            }
        }

        return chosen;
    }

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

    private static double[] PositionOf(int cell, double[][] starts, double[] position)
    {
        for (int axis = 0; axis < starts.Length; cell /= starts[axis++].Length)
        {
            position[axis] = starts[axis][cell % starts[axis].Length];
        }

        return position;
    }

    // The best cell not yet taken, among the local maxima of the grid if one is given; −1 when there is none.
    private static int Best(double[] scores, bool[] taken, double[][]? grid)
    {
        int best = -1;
        for (int cell = 0; cell < scores.Length; cell++)
        {
            if (!taken[cell] && scores[cell] > (best < 0 ? double.NegativeInfinity : scores[best]) && (grid is null || IsLocalMaximum(cell, scores, grid)))
            {
                best = cell;
            }
        }

        return best;
    }

    private static bool IsLocalMaximum(int cell, double[] scores, double[][] grid)
    {
        for (int axis = 0, stride = 1; axis < grid.Length; stride *= grid[axis++].Length)
        {
            int index = cell / stride % grid[axis].Length;
            if ((index > 0 && scores[cell - stride] >= scores[cell]) || (index < grid[axis].Length - 1 && scores[cell + stride] > scores[cell]))
            {
                return false;
            }
        }

        return true;
    }
}
