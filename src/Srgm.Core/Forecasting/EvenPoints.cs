using MathNet.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>
/// A Kronecker sequence: multiples of an irrational number, one for each axis. Any run of points covers the unit cube far
/// more evenly than random ones do, and there is no seed for an answer to depend on.
/// </summary>
internal static class EvenPoints
{
    private static readonly double[] Steps = [(Math.Sqrt(5) - 1) / 2, Math.Sqrt(2) - 1, Math.Sqrt(3) - 1, Math.Sqrt(7) - 2];

    public static double Uniform(int index, int axis) => (0.5 + (index * Steps[axis])) % 1;

    public static double Normal(int index, int axis) => NormalScore(Uniform(index, axis));

    public static double NormalScore(double probability) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);

    /// <summary>A gamma variable with a scale of 1. From a shape of 8 its cube root is as good as normal.</summary>
    public static double Gamma(int index, int axis, double shape) =>
        shape < 8
            ? SpecialFunctions.GammaLowerRegularizedInv(shape, Uniform(index, axis))
            : shape * Math.Pow(1 - (1 / (9 * shape)) + (Normal(index, axis) / Math.Sqrt(9 * shape)), 3);
}
