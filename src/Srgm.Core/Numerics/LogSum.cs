namespace Srgm.Core.Numerics;

internal static class LogSum
{
    /// <summary>ln of the sum of the numbers that have these logarithms, however far they are from 1.</summary>
    public static double Of(double[] logs)
    {
        double largest = logs.Max();
        return double.IsInfinity(largest) ? largest : largest + Math.Log(logs.Sum(log => Math.Exp(log - largest)));
    }
}
