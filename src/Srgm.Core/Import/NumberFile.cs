using System.Globalization;
using Srgm.Core.Data;

namespace Srgm.Core.Import;

/// <summary>Comma-separated numbers under a header: failure times, gaps, or Rsrat's time, fault and indicator.</summary>
internal static class NumberFile
{
    public static FailureHistory Read(string path)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        string[] lines = File.ReadAllLines(path);
        string[] header = lines[0].Replace("\"", "").ToUpperInvariant().Split(',');
        double[]? Column(params string[] names) => Array.FindIndex(header, names.Contains) is >= 0 and int column
            ? [.. lines.Skip(1).Select(line => double.Parse(line.Split(',')[column], CultureInfo.InvariantCulture))]
            : null;

        if (Column("FAILURETIME", "FT") is { } times)
        {
            return FailureHistory.FromTimes(name, times);
        }

        double[] ends = Totals(Column("TIME", "IF", "GAP") ?? throw new SrgmException("NoTimeColumn", ErrorKind.InvalidData, $"{name}: no column holds times."));
        if (Column("FAULT") is not { } counts)
        {
            return FailureHistory.FromTimes(name, ends);
        }

        double[] marks = Column("INDICATOR") ?? new double[ends.Length];
        int[] rows = [.. Enumerable.Range(0, ends.Length).Where(row => ends[row] > (row == 0 ? 0 : ends[row - 1]))];
        return FailureHistory.Create(name, [.. ends.Where((_, row) => marks[row] == 1)], [.. rows.Select(row => ends[row])],
            [.. rows.Select(row => (int)counts[row])], marks[ends.Length - 1] == 1 ? null : ends[ends.Length - 1]);
    }

    public static double[] Totals(IEnumerable<double> steps)
    {
        double total = 0;
        return [.. steps.Select(step => total += step)];
    }
}
