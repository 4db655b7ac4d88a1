using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>A scaled time with its logarithm, which many curves need and which is taken once for a whole fit.</summary>
internal readonly struct Instant(Term time, Term log)
{
    public readonly Term Time = time,
        Log = log;
}
