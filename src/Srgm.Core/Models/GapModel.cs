using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>A model of the gaps between failures, whose likelihood is a formula of a <see cref="GapTable"/>.</summary>
internal abstract class GapModel(params Parameter[] parameters) : GrowthModel(parameters)
{
    public sealed override bool NeedsExactTimes => true;

    public sealed override ColumnTable[] TablesOf(ScaledHistory data) => [data.Gaps];
}
