namespace Srgm.Core.Numerics;

/// <summary>A <see cref="PlannedStep"/> with the places of its result and operands. It is small, to stay in the cache.</summary>
internal struct Instruction
{
    public Operation Operation;
    public ushort Target,
        A,
        B,
        C,
        D;

    /// <summary>1 to negate, otherwise 0.</summary>
    public byte ProductSign,
        AddendSign;
}
