using OxyPlot;
using Srgm.Core.Data;

namespace Srgm.Core.Reporting;

/// <summary>Several data sets in one panel, each from its own start. Six get a colour and a name; the rest are grey.</summary>
internal static class OverlayChart
{
    // A version with fewer reports than this is a typing error, or has only just begun.
    private const int FewestReports = 10;

    private static readonly Pen Grey = Pen.Muted.Tint(0.3) with { Width = 1 };

    /// <summary>A chart of the running totals for a report; null where they share no axis.</summary>
    public static Chart? Summary(IReadOnlyList<Section> sections, WorkMonitor monitor)
    {
        FailureHistory[] sets = [.. sections.Select(section => section.Data).Where(data => data.EndTime > 0)];
        return sets.Length < 2 || sets.Any(data => data.Clock.Unit != sets[0].Clock.Unit)
            ? null
            : Of([.. sets.Select(data => (data, DataCharts.Totals(data, monitor)))], worstFirst: true);
    }

    /// <param name="layers">Each data set with its own chart, whose first line stands for it and names it.</param>
    /// <param name="worstFirst">Whether they are in that order, so that the first ones must have a name.</param>
    public static Chart Of(IReadOnlyList<(FailureHistory Data, Chart Chart)> layers, bool worstFirst = false)
    {
        FailureHistory[] sets = [.. layers.Select(layer => layer.Data)];
        var clock = CommonClock(sets);
        int[] named = ChooseNamed(sets, worstFirst ? Pen.Series.Count / 2 : 0);
        string which = (worstFirst ? "worst and the " : "") + (AreVersions(sets) ? "newest" : "largest");
        List<Mark> marks = [];
        foreach (int layer in named)
        {
            marks.AddRange(Recolour(layers[layer].Chart, Pen.Series[Array.IndexOf(named, layer)]));
        }

        double right = named.Max(layer => layers[layer].Chart.X.Maximum),
            bottom = named.Min(layer => layers[layer].Chart.Y!.Minimum),
            top = named.Max(layer => layers[layer].Chart.Y!.Maximum);
        int[] others = [.. Enumerable.Range(0, sets.Length).Except(named)];
        marks.AddRange(
            others.Select(layer => new Mark(
                Shape.Line,
                Grey,
                layer == others[0] ? Readable.Count(others.Length, "other") : null,
                [.. Lines(layers[layer].Chart).First().Points.TakeWhile(point => point.X <= 20 * right)]
            ))
        );

        var first = layers[named[0]].Chart;
        bool oneStart = sets.All(data => data.Clock == sets[0].Clock) && layers.All(layer => layer.Chart.X.Calendar is not null);
        bool ownStarts = first.X.IsTime && !oneStart;
        var x = ownStarts
            ? new Scale(Readable.WithUnit("Time from each one's start", clock), 0, right)
            : first.X with { Minimum = 0, Maximum = right };
        var y = first.Y!.Percent ? first.Y : Scale.Around(first.Y.Title, bottom, top, first.Y.Whole);
        string?[] extras = [.. layers.SelectMany(layer => Lines(layer.Chart).Skip(1)).Select(line => line.Label).Distinct()];
        var inView = marks.Select(mark => mark with { Points = [.. mark.Points.Where(point => point.X <= right)] });
        string note =
            (ownStarts ? "Each from its own start." : "Each data set has a line.")
            + (others.Length == 0 ? "" : $" The {which} are in colour.")
            + (extras.Length == 0 ? "" : $" Thin lines: {string.Join("; ", extras)}.")
            + (first.Y.Title == DataCharts.TotalsTitle ? CompareNewest(sets, named) : "")
            + Chart.Overflow(inView, y);
        return new(first.Title, note, x, y, marks);
    }

    private static Clock CommonClock(FailureHistory[] sets)
    {
        var known = Array.FindAll(sets, data => data.Clock.Unit is not null);
        return Array.Find(known, data => data.Clock.Unit != known[0].Clock.Unit) is { } other
                ? throw new SrgmException(
                    "MixedTimeUnits",
                    ErrorKind.InvalidData,
                    $"{known[0].Name} is in {Readable.Unit(known[0].Clock)}s and {other.Name} in {Readable.Unit(other.Clock)}s, "
                        + "so they cannot share an axis. Import them with one -TimeUnit, or leave out -Overlay."
                )
            : known.Length == sets.Length ? known[0].Clock
            : Clock.Unknown;
    }

    // Of many versions the question is how the latest compare, and of many components, where the failures are.
    private static int[] ChooseNamed(FailureHistory[] sets, int firstFew)
    {
        bool versions = AreVersions(sets);
        var chosen = Enumerable
            .Range(0, sets.Length)
            .OrderByDescending(place => place < firstFew)
            .ThenByDescending(place => versions ? Math.Min(FewestReports, sets[place].FailureCount) : sets[place].FailureCount)
            .ThenByDescending(place => sets[place].Clock.Start)
            .Take(Pen.Series.Count);
        return [.. versions ? chosen.OrderByDescending(place => sets[place].Clock.Start) : chosen.OrderBy(place => place)];
    }

    private static bool AreVersions(FailureHistory[] sets) =>
        sets.All(data => data.Versions is not null && data.Clock.Start is not null);

    private static string CompareNewest(FailureHistory[] sets, int[] named)
    {
        var versions = named.Select(place => sets[place]).Where(data => data.FailureCount >= FewestReports).ToList();
        if (!AreVersions(sets) || versions is not [var newest, var before, ..])
        {
            return "";
        }

        double age = Math.Min(newest.EndTime, before.EndTime);
        return $" In its first {Readable.Duration(age, newest.Clock)}, version {newest.Name} had "
            + $"{Readable.Count(newest.Until(age).FailureCount, "failure")}; "
            + $"version {before.Name} had {Readable.Number(before.Until(age).FailureCount)}.";
    }

    // Guides such as the end of the data belong to one data set's chart alone.
    private static IEnumerable<Mark> Lines(Chart chart) =>
        chart.Marks.Where(mark => mark.Shape == Shape.Line && mark.Label is not null && mark.Pen != Pen.Muted);

    private static IEnumerable<Mark> Recolour(Chart chart, Pen pen) =>
        Lines(chart)
            .Select((line, i) => line with { Pen = i == 0 ? pen : new(pen.Color, 1), Label = i == 0 ? line.Label : null });
}
