using MathNet.Numerics;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Numerics;

/// <summary>The standard normal distribution in logarithms, which stay finite where MathNet's probabilities underflow.</summary>
internal static class NormalTail
{
    private static readonly Func<double, double> LogUpperTail = LogUpper;

    public static Lanes LogDensity(Lanes z) => (-0.5 * z * z) - Constants.LogSqrt2Pi;

    /// <summary>ln(Φ(to) − Φ(from)), taken in whichever tail is the smaller.</summary>
    public static Lanes LogMass(Lanes from, Lanes to)
    {
        var near = Map(IfLess(to, -from, -to, from), LogUpperTail);
        var far = Map(IfLess(to, -from, -from, to), LogUpperTail);
        return IfLess(near, double.MinValue, near, near + LogFound(Max(near - far, 0)));
    }

    /// <summary>ln(1 − Φ(z)).</summary>
    public static double LogUpper(double z)
    {
        if (!(z > 30))
        {
            return Math.Log(0.5 * SpecialFunctions.Erfc(z * Constants.Sqrt1Over2));
        }

        // The asymptotic series of Mills' ratio; its next term is below 1e-16 from here on.
        double w = 1 / (z * z),
            series = 1;
        for (int odd = 13; odd > 0; odd -= 2)
        {
            series = 1 - (odd * w * series);
        }

        return (-0.5 * z * z) - Constants.LogSqrt2Pi + Math.Log(series / z);
    }
}
