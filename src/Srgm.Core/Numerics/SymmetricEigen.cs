namespace Srgm.Core.Numerics;

/// <summary>
/// Jacobi's method for a matrix of a few rows. MathNet's decomposition allocates, and this runs in every Newton step.
/// </summary>
internal sealed class SymmetricEigen(int size)
{
    /// <summary>The matrix, row by row. <see cref="Solve"/> leaves its eigenvalues on the diagonal.</summary>
    public double[] Matrix { get; } = new double[size * size];

    /// <summary>Row i is the unit eigenvector of <see cref="Value"/> i.</summary>
    public double[] Vectors { get; } = new double[size * size];

    public double Value(int i) => Matrix[(i * size) + i];

    /// <summary>The part of a vector that lies along eigenvector i.</summary>
    public double Project(int i, double[] vector)
    {
        double sum = 0;
        for (int j = 0; j < size; j++)
        {
            sum += Vectors[(i * size) + j] * vector[j];
        }

        return sum;
    }

    public void Solve()
    {
        for (int i = 0; i < Vectors.Length; i++)
        {
            Vectors[i] = i % (size + 1) == 0 ? 1 : 0;
        }

        bool rotated = true;
        for (int sweep = 0; rotated && sweep < 30; sweep++)
        {
            rotated = false;
            for (int p = 0; p < size; p++)
            {
                for (int q = p + 1; q < size; q++)
                {
                    rotated |= Rotate(p, q);
                }
            }
        }
    }

    private static void Turn(double[] cells, int first, int second, double cos, double sin) =>
        (cells[first], cells[second]) = (
            (cos * cells[first]) - (sin * cells[second]),
            (sin * cells[first]) + (cos * cells[second])
        );

    private bool Rotate(int p, int q)
    {
        double off = Matrix[(p * size) + q];
        if (!(off * off > 1e-26 * Math.Abs(Value(p) * Value(q))))
        {
            return false;
        }

        double theta = (Value(q) - Value(p)) / (2 * off);
        double tan = (theta < 0 ? -1 : 1) / (Math.Abs(theta) + Math.Sqrt((theta * theta) + 1));
        double cos = 1 / Math.Sqrt((tan * tan) + 1),
            sin = tan * cos;
        for (int j = 0; j < size; j++)
        {
            Turn(Matrix, (p * size) + j, (q * size) + j, cos, sin);
            Turn(Vectors, (p * size) + j, (q * size) + j, cos, sin);
        }

        for (int j = 0; j < size; j++)
        {
            Turn(Matrix, (j * size) + p, (j * size) + q, cos, sin);
        }

        Matrix[(p * size) + q] = Matrix[(q * size) + p] = 0;
        return true;
    }
}
