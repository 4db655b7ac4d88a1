using MathNet.Numerics.Random;

namespace Srgm.Core;

internal static class RandomStream
{
    /// <summary>
    /// The generator for one replicate. Each has its own, so results do not depend on which thread runs which, and it is
    /// not System.Random, whose sequence may differ between runtimes.
    /// </summary>
    public static Random For(int seed, int replicate)
    {
        // A multiplicative hash keeps the streams of neighbouring seeds from being shifted copies of each other.
        int offset = (int)(unchecked((ulong)seed * 0x9E3779B97F4A7C15) >> 32);
        return new Xoshiro256StarStar(unchecked(offset + replicate), threadSafe: false);
    }
}
