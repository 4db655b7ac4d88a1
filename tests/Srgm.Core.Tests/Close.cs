namespace Srgm.Core.Tests;

internal static class Close
{
    /// <summary>Asserts agreement to a share of the expected value.</summary>
    public static void To(double expected, double? actual, double share, string what = "") => Assert.True(
        expected == actual || Math.Abs(expected - (actual ?? double.NaN)) <= share * Math.Abs(expected), $"{what}: expected {expected:R}, got {actual:R}");
}
