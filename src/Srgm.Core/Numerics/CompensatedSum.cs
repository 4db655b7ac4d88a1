using System.Runtime.CompilerServices;

namespace Srgm.Core.Numerics;

/// <summary>
/// Kahan's sum. Derivatives are differences of likelihoods, so a million terms must not add a million roundings.
/// </summary>
internal struct CompensatedSum
{
    private Lanes sum,
        lost;

    public readonly double Total => sum.Sum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Lanes term)
    {
        Lanes corrected = term - lost,
            next = sum + corrected;
        lost = next - sum - corrected;
        sum = next;
    }
}
