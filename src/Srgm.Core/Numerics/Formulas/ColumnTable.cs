namespace Srgm.Core.Numerics;

/// <summary>Columns for a <see cref="Formula"/>, with room to be read in whole <see cref="Lanes"/>.</summary>
internal abstract unsafe class ColumnTable(params double[][] columns)
{
    public double[][] Columns => columns;

    public int Count { get; protected set; }

    /// <summary>The rows with their padding.</summary>
    protected int PaddedCount => LaneLoops.CountFor(Count) * Lanes.Count;

    protected static double[] NewColumn(int capacity) => new double[capacity + Lanes.Count];

    /// <summary>Fills the last lanes with copies of the last row, where a formula is as finite as it is there.</summary>
    protected void Pad(double[] column)
    {
        for (int i = Count; i < PaddedCount; i++)
        {
            column[i] = column[Count - 1];
        }
    }

    protected void TakeLog(double[] column, double[] logs)
    {
        fixed (double* from = column, to = logs)
        {
            LaneLoops.Log((Lanes*)to, (Lanes*)from, LaneLoops.CountFor(Count));
        }
    }

    protected void TakeLog1p(double[] column)
    {
        fixed (double* values = column)
        {
            LaneLoops.Log1p((Lanes*)values, (Lanes*)values, LaneLoops.CountFor(Count));
        }
    }
}
