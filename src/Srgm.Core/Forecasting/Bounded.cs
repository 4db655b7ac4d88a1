namespace Srgm.Core.Forecasting;

/// <summary>A value and its equal-tailed interval, which always holds it.</summary>
internal readonly record struct Bounded(double Value, double Lower, double Upper)
{
    /// <summary>The interval of equally likely draws, round a value or else their median.</summary>
    public static Bounded OfSorted(IReadOnlyList<double> draws, double confidence, double? value = null)
    {
        double point = value ?? draws[draws.Count / 2];
        int outside = Outside(draws.Count, confidence);
        return new(point, Math.Min(point, draws[outside]), Math.Max(point, draws[draws.Count - 1 - outside]));
    }

    /// <summary>How many draws an interval leaves out at each end. The nudge keeps 0.05 × 200 from rounding down to 9.</summary>
    public static int Outside(int draws, double confidence) =>
        Math.Min((int)(((1 - confidence) / 2 * draws) + 1e-9), (draws - 1) / 2);
}
