using System.Runtime.CompilerServices;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Project(int i, double[] vector)
    {
        double sum = 0;
        for (int j = 0; j < size; j++)
        {
            sum += Vectors[(i * size) + j] * vector[j];
        }

        return sum;
    }

    [MethodImpl(Lanes.InnerLoop)]
    public void Solve()
    {
        Array.Clear(Vectors, 0, Vectors.Length);
        for (int i = 0; i < size; i++)
        {
            Vectors[(i * size) + i] = 1;
        }

        for (int sweep = 0; size > 1 && sweep < 30 && Sweep(Matrix, Vectors, size); sweep++) { }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Turn(ref double x, ref double y, double cos, double sin) =>
        (x, y) = ((cos * x) - (sin * y), (sin * x) + (cos * y));

    /// <returns>Whether anything off the diagonal was still worth rotating away.</returns>
    [MethodImpl(Lanes.InnerLoop)]
    private static bool Sweep(double[] matrix, double[] vectors, int size)
    {
        bool rotated = false;
        for (int p = 0; p < size; p++)
        {
            for (int q = p + 1; q < size; q++)
            {
                double off = matrix[(p * size) + q],
                    first = matrix[(p * size) + p],
                    second = matrix[(q * size) + q];
                if (!(off * off > 1e-16 * Math.Abs(first * second)))
                {
                    continue;
                }

                double half = (second - first) / 2,
                    radius = Math.Sqrt((half * half) + (off * off)),
                    tan = off / (half < 0 ? half - radius : half + radius),
                    cos = Math.Sqrt(0.5 + (0.5 * Math.Abs(half) / radius)),
                    sin = tan * cos;
                for (int j = 0, inP = p * size, inQ = q * size; j < size; j++, inP++, inQ++)
                {
                    Turn(ref vectors[inP], ref vectors[inQ], cos, sin);
                    Turn(ref matrix[inP], ref matrix[inQ], cos, sin);
                    (matrix[(j * size) + p], matrix[(j * size) + q]) = (matrix[inP], matrix[inQ]);
                }

                // The four cells where the two rows and columns cross have a closed form.
                (matrix[(p * size) + p], matrix[(q * size) + q]) = (first - (tan * off), second + (tan * off));
                matrix[(p * size) + q] = matrix[(q * size) + p] = 0;
                rotated = true;
            }
        }

        return rotated;
    }
}
