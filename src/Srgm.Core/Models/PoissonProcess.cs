using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

internal sealed class PoissonProcess(CurveModel model, double[] x, ReferenceFrame frame) : FailureProcess
{
    private readonly ICurve curve = model.CurveAt(Term.Of(x), frame.LogEndTime);

    public override bool IsPoisson => true;

    public override double TotalFaults => RemainingFaults(0);

    public override double MeanValue(double time) => model.InitialValue(x, frame) + ExpectedFailures(0, time);

    public override double[] MeanValues(double[] times)
    {
        double[] results = new double[times.Length];
        model.MeanValues(x, frame, PointTable.Of(times, frame), results);
        return results;
    }

    public override double Intensity(double time)
    {
        if (time > 0)
        {
            return Math.Exp(Defined(LogIntensity(time / frame.EndTime), time) - frame.LogEndTime);
        }

        // At 0 the formulas hold 0·∞. A power of t shows as a change between two tiny times, and decides the limit.
        double near = LogIntensity(1e-100),
            nearer = LogIntensity(1e-150);
        return Math.Abs(nearer - near) < 1e-9 ? Math.Exp(nearer - frame.LogEndTime)
            : nearer > near ? double.PositiveInfinity
            : 0;
    }

    public override double IntensityAt(double time) => Intensity(time);

    public override double RemainingFaults(double time) =>
        Math.Exp(Defined(model.LogFaultsAfter(time / frame.EndTime, x, frame), time));

    public override double ExpectedFailures(double from, double to) =>
        double.IsPositiveInfinity(to) ? RemainingFaults(from) : Math.Exp(LogExpected(from, to - from));

    public override double Reliability(double from, double missionTime) => Math.Exp(-Math.Exp(LogExpected(from, missionTime)));

    public override double[] SimulateFuture(double from, double to, Random random, WorkMonitor? monitor = null)
    {
        double logTotal = LogExpected(from, to - from),
            total = Math.Exp(logTotal);
        CheckSimulationSize(total);
        double[] times = new double[total > 0 ? Poisson.Sample(random, total) : 0];
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = logTotal + Math.Log(1 - random.NextDouble());
        }

        Array.Sort(times);
        return new CurveInverse(model, x, frame, from, to).InPlace(times, monitor ?? WorkMonitor.None);
    }

    // Dividing by the failures seen, and not by m(T), is the same for a fitted scale and shows up a wrong one.
    public override double[] Uniforms(FailureHistory data)
    {
        double start = MeanValue(0);
        double[] values = MeanValues(data.ExactTimes);

        // A last failure that ended the observation is not a random point within it.
        int count = values.Length > 0 && data.ExactTimes[values.Length - 1] == data.EndTime ? values.Length - 1 : values.Length;
        return [.. values.Take(count).Select(value => (value - start) / data.FailureCount)];
    }

    private double LogIntensity(double t) => x[0] + curve.LogIntensity(new(t, Math.Log(t))).Number;

    private double LogExpected(double from, double width)
    {
        double start = from / frame.EndTime,
            length = width / frame.EndTime;

        // Across a sliver the midpoint rule is exact to a double, and the curves that subtract two tails are not.
        double log =
            !(length > 0) ? double.NegativeInfinity
            : length < 1e-8 * start ? LogIntensity(start + (length / 2)) + Math.Log(length)
            : x[0] + curve.LogIncrement(Interval.Of(start, length)).Number;
        return Defined(log, from + width);
    }

    // A rate times a time can pass 1e308 though each is in range, and what the curve does there is then unknown.
    private double Defined(double value, double time) =>
        double.IsNaN(value)
            ? throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidArgument,
                $"The curve of {model.Name} overflows by time {Wording.Number(time)}, for data that ends at "
                    + $"{Wording.Number(frame.EndTime)}. Ask about an earlier time, and check its unit against the data's."
            )
            : value;
}
