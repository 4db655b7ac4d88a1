namespace Srgm.Core.Estimation;

internal enum ClimbOutcome
{
    /// <summary>The gradient vanishes and the score curves down in every direction.</summary>
    Summit,

    /// <summary>Nothing more is to be gained, but some direction is flat: usually the approach to an edge.</summary>
    Flat,

    /// <summary>It was levelling off no higher than a score already in hand, or met the path of an earlier climb.</summary>
    Beaten,

    /// <summary>It stayed in a region that the model says holds no estimate.</summary>
    Degenerate,

    Unfinished,
}

/// <summary>Where a climb ended, and why.</summary>
internal sealed record Peak(double[] Position, double Score, ClimbOutcome Outcome);
