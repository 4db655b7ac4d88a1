using OxyPlot;

namespace Srgm.Core.Reporting;

internal static class Thinning
{
    private const int Columns = 300;

    /// <summary>
    /// A series in rising x, cut to the first, lowest, highest and last point in each narrow column. It draws the same
    /// line, spikes included, however many points there were.
    /// </summary>
    public static DataPoint[] Thin(this IEnumerable<DataPoint> points, double width, WorkMonitor monitor)
    {
        List<DataPoint> kept = [];
        DataPoint first = default,
            low = default,
            high = default,
            last = default;
        int column = -1;
        bool lowIsLater = false;
        foreach (var point in points)
        {
            int here = width > 0 ? (int)(point.X / width * Columns) : 0;
            if (here != column)
            {
                Close();
                (column, first, low, high) = (here, point, point, point);
            }
            else if (point.Y < low.Y)
            {
                (low, lowIsLater) = (point, true);
            }
            else if (point.Y > high.Y)
            {
                (high, lowIsLater) = (point, false);
            }

            last = point;
        }

        Close();
        return [.. kept];

        void Close()
        {
            monitor.Check();
            DataPoint[] outline =
                column < 0 ? []
                : lowIsLater ? [first, high, low, last]
                : [first, low, high, last];
            kept.AddRange(outline.Where((point, i) => i == 0 || !point.Equals(outline[i - 1])));
        }
    }
}
