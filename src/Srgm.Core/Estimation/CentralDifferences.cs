namespace Srgm.Core.Estimation;

/// <summary>
/// The gradient and negative Hessian of an objective where the exact ones overflow.
/// Each axis keeps its own step, sized so that the score bends by a set amount: well above rounding, yet still local.
/// </summary>
internal sealed class CentralDifferences(Objective objective, int[] axes, double[] gradient, double[] matrix)
{
    private const double FirstStep = 2e-4,
        LongestStep = 0.02,
        Bend = 3e-8,
        PlainSlopeSize = 2000;

    private readonly double[] steps = new double[axes.Length],
        bends = new double[axes.Length],
        probe = new double[objective.Axes.Length];

    public void Reset()
    {
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = FirstStep;
        }
    }

    /// <returns>False when the score is not finite all round the position.</returns>
    public bool Measure(double[] position, double score)
    {
        position.CopyTo(probe, 0);
        double wanted = Bend * Math.Max(objective.Size, Math.Abs(score) / 10),
            total = 0;
        int size = axes.Length;
        for (int i = 0; i < size; i++)
        {
            MeasureAxis(i, position, score, wanted);
            total += matrix[(i * size) + i] = bends[i] / (steps[i] * steps[i]);
            for (int j = 0; j < i; j++)
            {
                double both =
                    (2 * score) - Shifted(position, i, steps[i], j, steps[j]) - Shifted(position, i, -steps[i], j, -steps[j]);
                total +=
                    matrix[(i * size) + j] =
                    matrix[(j * size) + i] =
                        (both - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
            }
        }

        if (double.IsNaN(total) || double.IsInfinity(total))
        {
            return false;
        }

        for (int i = 0; i < size; i++)
        {
            steps[i] = Resized(i, position, wanted);
        }

        return true;
    }

    private void MeasureAxis(int i, double[] position, double score, double wanted)
    {
        for (int attempt = 0; ; attempt++)
        {
            double up = Shifted(position, i, steps[i], i, 0),
                down = Shifted(position, i, -steps[i], i, 0);
            gradient[i] = (up - down) / (2 * steps[i]);
            bends[i] = (2 * score) - up - down;
            if (Math.Abs(bends[i]) < 300 * wanted || attempt == 3)
            {
                break;
            }

            steps[i] = Resized(i, position, wanted);
        }

        // The slope's error grows with the data, while a peak beside an edge stays as gentle. Richardson's rule cancels it.
        if (objective.Size > PlainSlopeSize)
        {
            double half = steps[i] / 2;
            double nearer = (Shifted(position, i, half, i, 0) - Shifted(position, i, -half, i, 0)) / steps[i];
            gradient[i] = ((4 * nearer) - gradient[i]) / 3;
        }
    }

    private double Resized(int i, double[] position, double wanted) =>
        Math.Min(
            Math.Max(LongestStep, 1e-4 * Math.Abs(position[axes[i]])),
            steps[i] * Math.Max(1e-3, Math.Min(30, Math.Sqrt(wanted / Math.Abs(bends[i]))))
        );

    private double Shifted(double[] position, int i, double first, int j, double second)
    {
        probe[axes[i]] += first;
        probe[axes[j]] += second;
        double score = objective.At(probe);
        (probe[axes[i]], probe[axes[j]]) = (position[axes[i]], position[axes[j]]);
        return score;
    }
}
