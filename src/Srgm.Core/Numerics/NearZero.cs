namespace Srgm.Core.Numerics;

/// <summary>
/// e^x − 1 and ln(1 + x) with all their digits near 0, which the runtime's own versions lose. They take no loop, since every
/// step of a search calls them.
/// </summary>
internal static class NearZero
{
    // Dividing by the logarithm of the rounded e^x cancels that rounding.
    public static double Expm1(double x)
    {
        double u = Math.Exp(x);
        return Math.Abs(x) > 0.5 ? u - 1
            : u == 1 ? x
            : (u - 1) * x / Math.Log(u);
    }

    /// <summary>For finite x above −1. The second term restores what rounding 1 + x lost.</summary>
    public static double Log1p(double x)
    {
        double u = 1 + x;
        return Math.Log(u) + ((x - (u - 1)) / u);
    }
}
