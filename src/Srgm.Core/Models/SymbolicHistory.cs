using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>What a formula may take for granted about a <see cref="ScaledHistory"/>.</summary>
[Flags]
internal enum TableLayout
{
    Points = 1,
    Intervals = 2,
    EvenWidths = 4,
}

/// <summary>Any <see cref="ScaledHistory"/> of one layout, as unknowns. A formula of these serves every such data set.</summary>
internal class SymbolicHistory
{
    public const int LogEndTimeArgument = 1;

    /// <summary>The arguments that describe the data. A formula's own come after them.</summary>
    public const int OwnArguments = 3;

    private readonly TableLayout layout;
    private readonly Term firstWidth;

    public SymbolicHistory(TableLayout layout)
    {
        (this.layout, Graph) = (layout, new());
        (FailureCount, LogEndTime, firstWidth) = (Graph.Argument(), Graph.Argument(), Graph.Argument());
    }

    protected SymbolicHistory(SymbolicHistory same) =>
        (layout, Graph, FailureCount) = (same.layout, same.Graph, same.FailureCount);

    public TermGraph Graph { get; }

    public Term FailureCount { get; }

    public Term LogEndTime { get; protected init; }

    /// <summary>The arguments for a formula of this kind: those of the data, and room for some more.</summary>
    public static double[] Arguments(ScaledHistory data, int more)
    {
        double[] arguments = new double[OwnArguments + more];
        (arguments[0], arguments[1], arguments[2]) = (data.Frame.FailureCount, data.Frame.LogEndTime, data.Intervals.Widths[0]);
        return arguments;
    }

    /// <summary>Σ ln λ(t) over the exact times, and Σ count·ln(m(to) − m(from)) over the intervals.</summary>
    public virtual Term SumOverFailures(ICurve curve)
    {
        var (time, ties) = PointRow(0);
        var (interval, count) = IntervalRow(1);
        return (Has(TableLayout.Points) ? Term.Sum(ties, curve.LogIntensity(time)) : 0)
            + (Has(TableLayout.Intervals) ? Term.Sum(count, curve.LogIncrement(interval)) : 0);
    }

    /// <summary>A row of a table that starts as a <see cref="PointTable"/> does.</summary>
    public virtual (Instant Time, Term Weight) PointRow(int table) => PointTable.Row(Graph, table);

    protected virtual (Interval Interval, Term Count) IntervalRow(int table) =>
        IntervalTable.Row(Graph, table, Has(TableLayout.EvenWidths) ? firstWidth : (Term?)null);

    protected bool Has(TableLayout part) => (layout & part) != 0;
}
