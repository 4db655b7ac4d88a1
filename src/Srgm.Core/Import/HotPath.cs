using System.Runtime.CompilerServices;

namespace Srgm.Core.Import;

internal static class HotPath
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for. It marks what runs for every row of a tracker export,
    /// most of which would otherwise be read before the runtime got round to optimising the code.
    /// </summary>
    public const MethodImplOptions Optimized = (MethodImplOptions)512;

    /// <summary>
    /// For what small files run too: it is optimised as part of its optimised callers, and stays quick to compile for the
    /// others.
    /// </summary>
    public const MethodImplOptions Inlined = MethodImplOptions.AggressiveInlining;
}
