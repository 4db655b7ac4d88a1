using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Reporting;

/// <summary>The fitted curves of one data set.</summary>
/// <param name="horizon">How far past the end of the data the curves run.</param>
internal sealed class FitCharts(DataWithFits subject, double horizon, WorkMonitor monitor, Action<string> warn)
{
    private const int Steps = 160;

    private FailureHistory Data => subject.Data;

    private double Until => Data.EndTime + horizon;

    private string Unit => Readable.Unit(Data.Clock);

    public Chart MeanValue()
    {
        var curves = CurveSelection.Of(subject, monitor, warn);
        Mark[] marks = [.. Trace(curves, (process, time) => process.MeanValue(time)), DataCharts.Observed(Data, monitor)];
        double cap = 10.0 * Data.FailureCount * Until / Data.EndTime;
        var y = Scale.UpTo(
            DataCharts.TotalsTitle,
            marks.SelectMany(mark => mark.Points).Select(point => Math.Min(cap, point.Y)),
            whole: true
        );
        return OverTime(
            "Failures found",
            "The running total, and what each model expects. A curve that flattens means fewer new failures.",
            y,
            marks,
            curves
        );
    }

    public Chart Intensity()
    {
        var curves = CurveSelection.Of(subject, monitor, warn);
        var observed = DataCharts.ObservedRate(Data);
        Mark[] lines = Trace(curves, (process, time) => process.Intensity(time));
        var y = Scale.UpTo($"Failures per {Unit}", [.. Heights(lines), .. observed.Points.Select(point => point.Y)]);
        return OverTime("Failure rate", "How fast failures came, and each model's rate.", y, [.. lines, observed], curves);
    }

    public Chart Density()
    {
        var curves = WithFiniteFaults("Density");
        Mark[] lines = Trace(curves, (process, time) => process.Intensity(time) / process.TotalFaults);
        return OverTime(
            "When faults are found",
            "The density of the time at which a fault is found: the failure rate over the total faults.",
            Scale.UpTo($"Share of all faults per {Unit}", Heights(lines)),
            lines,
            curves
        );
    }

    public Chart Distribution()
    {
        var curves = WithFiniteFaults("Distribution");
        return OverTime(
            "Share of faults found",
            "The failures expected so far over the total faults, which is itself only an estimate.",
            Scale.Share("Share of all faults"),
            Trace(curves, (process, time) => process.MeanValue(time) / process.TotalFaults),
            curves
        );
    }

    public Chart DetectionRate()
    {
        // A model of gaps knows the faults left on the path that was seen, but its curve is the average over all paths.
        var curves = WithFiniteFaults("DetectionRate");
        Mark[] lines = Trace(curves, (process, time) =>
            process.Intensity(time)
            / (process.IsPoisson ? process.RemainingFaults(time) : process.TotalFaults - process.MeanValue(time))
        );
        return OverTime(
            "Fault detection rate",
            "How fast each remaining fault is found: the failure rate over the faults that remain.",
            Scale.UpTo($"Rate per fault per {Unit}", Heights(lines)),
            lines,
            curves
        );
    }

    public Chart Error()
    {
        var curves = Require(
            (fit => fit.DegreesOfFreedom > 0, "having as many parameters as the data has rows"),
            "TooFewFailures",
            "an Error chart needs more rows of data than the model has parameters. Collect more data, or fit a simpler model."
        );
        int rows = Data.Kind == DataKind.Times ? Data.FailureCount : Data.IntervalEnds.Length;
        Mark[] lines =
        [
            .. curves.Drawn.Select(curve => new Mark(
                Shape.Line,
                curve.Pen,
                curve.Label,
                FittedCurve
                    .AtObservedTimes(curve.Fit)
                    .Select((row, i) => new DataPoint(i + 1, row.MseTerm!.Value))
                    .Thin(rows, monitor)
            )),
        ];
        return new(
            "Error of each fit",
            "The squared gap between observed and fitted totals, scaled to add up to the mean squared error." + curves.Remarks,
            new(Data.Kind == DataKind.Times ? "Failure number" : "Interval number", 0, rows, Whole: true),
            Scale.UpTo("Part of the mean squared error", lines.SelectMany(line => line.Points).Select(point => point.Y)),
            lines
        );
    }

    private CurveSelection WithFiniteFaults(string kind) =>
        Require(
            (fit => !double.IsInfinity(fit.TotalFaults), "having no finite number of faults"),
            "UnboundedFaults",
            $"a {kind} chart needs a finite number of faults, and no fit here has one. "
                + "Draw -Kind Intensity, or pass a fit whose TotalFaults is finite."
        );

    private CurveSelection Require((Func<Fit, bool>, string) needs, string id, string refusal)
    {
        var curves = CurveSelection.Of(subject, monitor, warn, needs);
        return curves.Drawn.Count > 0 ? curves : throw new SrgmException(id, ErrorKind.NoResult, $"{Data.Name}: {refusal}");
    }

    // The steps are closer near 0, where curves bend most.
    private Mark[] Trace(CurveSelection curves, Func<FailureProcess, double, double> value) =>
        [
            .. curves.Drawn.Select(curve => new Mark(
                Shape.Line,
                curve.Pen,
                curve.Label,
                [
                    .. Enumerable
                        .Range(0, Steps + 1)
                        .Select(step => Until * Math.Pow((double)step / Steps, 1.5))
                        .Select(time => new DataPoint(time, value(curve.Fit.Process, time))),
                ]
            )),
        ];

    // A rate can be infinite at either end of a curve, so a spike there may set the scale only up to twice the rest.
    private IEnumerable<double> Heights(Mark[] lines) =>
        lines.Select(line =>
        {
            double Highest(double from, double to) =>
                line
                    .Points.Where(point => point.X >= from && point.X <= to && point.Y < 1e300)
                    .Select(point => point.Y)
                    .DefaultIfEmpty()
                    .Max();
            return Math.Min(Highest(0, Until), 2 * Highest(0.03 * Data.EndTime, Data.EndTime + (0.5 * horizon)));
        });

    private Chart OverTime(string title, string note, Scale y, Mark[] marks, CurveSelection curves) =>
        new(
            title,
            note + (horizon > 0 ? Readable.EffortAhead(Data, horizon) : "") + Chart.Overflow(marks, y) + curves.Remarks,
            Scale.Time(Data, Until),
            y,
            horizon > 0 ? [.. marks, Mark.EndOfData(Data.EndTime, y)] : marks
        );
}
