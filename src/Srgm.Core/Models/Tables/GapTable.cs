using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>The gap before each failure, then the quiet tail as a gap that has not ended.</summary>
internal sealed class GapTable : ColumnTable
{
    public GapTable(double[] times)
        : base(NewColumn(times.Length), NewColumn(times.Length), NewColumn(times.Length), NewColumn(times.Length))
    {
        Count = times.Length + 1;
        for (int i = 0; i < Count; i++)
        {
            Columns[0][i] = i;
            Columns[1][i] = (i < times.Length ? times[i] : 1) - (i == 0 ? 0 : times[i - 1]);
            Columns[2][i] = i < times.Length ? 1 : 0;
            Columns[3][i] = 1;
        }
    }

    /// <summary>
    /// A row of such a table, as unknowns: the number of failures before the gap, its length, and the weights that sum over
    /// the gaps that a failure ended and over all of them.
    /// </summary>
    public static (Term Earlier, Term Length, Term Ended, Term All) Row(TermGraph graph) =>
        (graph.Column(0, 0), graph.Column(0, 1), graph.Column(0, 2), graph.Column(0, 3));
}
