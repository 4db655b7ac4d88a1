using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>The gradient and Hessian of an objective along some of its axes.</summary>
internal sealed class Curvature(Objective objective, int[] axes)
{
    private readonly double[] exact = new double[Derivatives.CountFor(objective.Axes.Length) + 1],
        exactAt = new double[objective.Axes.Length];
    private bool hasExact;
    private CentralDifferences? differences;

    public double[] Gradient { get; } = new double[axes.Length];

    /// <summary>The length of the gradient.</summary>
    public double Steepness
    {
        get
        {
            double square = 0;
            foreach (double slope in Gradient)
            {
                square += slope * slope;
            }

            return Math.Sqrt(square);
        }
    }

    /// <summary>How much the score curves down along each axis.</summary>
    public double[] Bends { get; } = new double[axes.Length];

    /// <summary>Of the negative Hessian, so that the eigenvalues are positive at a maximum.</summary>
    public SymmetricEigen Eigen { get; } = new(axes.Length);

    /// <summary>Forgets the earlier measurements, before one that is far from them.</summary>
    public void Reset() => differences?.Reset();

    /// <summary>
    /// The score of a position that will probably be measured next. It comes with the derivatives, which are kept for that.
    /// </summary>
    public double ScoreAhead(double[] position)
    {
        position.CopyTo(exactAt, 0);
        hasExact = true;
        return objective.Differentiate(position, exact);
    }

    /// <returns>False when the score is not finite all round the position.</returns>
    public bool Measure(double[] position, double score)
    {
        bool measured = axes.Length == 0 || MeasureExactly(position) || Differences().Measure(position, score);
        if (measured)
        {
            for (int i = 0; i < axes.Length; i++)
            {
                Bends[i] = Eigen.Value(i);
            }

            Eigen.Solve();
        }

        return measured;
    }

    [MethodImpl(Lanes.InnerLoop)]
    private bool MeasureExactly(double[] position)
    {
        for (int axis = 0; axis < position.Length; axis++)
        {
            hasExact &= position[axis] == exactAt[axis];
        }

        if (!hasExact)
        {
            ScoreAhead(position);
        }

        double total = 0;
        for (int i = 0; i < axes.Length; i++)
        {
            total += Gradient[i] = exact[axes[i]];
            for (int j = 0; j <= i; j++)
            {
                double bend = -exact[Derivatives.PlaceOf(axes[i], axes[j], position.Length)];
                total += Eigen.Matrix[(i * axes.Length) + j] = Eigen.Matrix[(j * axes.Length) + i] = bend;
            }
        }

        return Math.Abs(total) < double.PositiveInfinity;
    }

    private CentralDifferences Differences()
    {
        if (differences is null)
        {
            differences = new(objective, axes, Gradient, Eigen.Matrix);
            differences.Reset();
        }

        return differences;
    }
}
