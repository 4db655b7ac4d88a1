using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// Finds the times by which a curve has risen by given amounts from a start. It works on the logarithms of both, where most
/// curves are nearly straight and the earliest times keep their digits. MathNet finds one root at a time, whereas here
/// each evaluation of the curve serves a whole chunk of them.
/// </summary>
internal sealed class CurveInverse(CurveModel model, double[] x, ReferenceFrame frame, double from, double to)
{
    private const int Chunk = 192,
        Marks = 32;
    private const double Tolerance = 1e-11;

    private readonly double start = from / frame.EndTime,
        logSpan = Math.Log((to - from) / frame.EndTime);

    /// <summary>Turns rising values of ln(m(t) − m(from)) into their times t.</summary>
    [MethodImpl(Lanes.InnerLoop)]
    public double[] InPlace(double[] logTargets, WorkMonitor monitor)
    {
        int size = Math.Max(Marks, Math.Min(Chunk, logTargets.Length));
        var table = new IntervalTable(size);
        double[] marks = new double[Marks],
            heights = new double[Marks],
            trials = new double[size],
            values = new double[size];
        for (int i = 0; i < Marks; i++)
        {
            // Even in time over most of the span, and then ever further back, to e^−340 of it.
            marks[i] = logSpan + (i < 8 ? -3.2 * Math.Pow(1.792, 8 - i) : Math.Log((i - 7.0) / (Marks - 8)));
        }

        Evaluate(table, marks, Marks, heights);
        var roots = new Bracket[size];
        for (int first = 0, mark = 1; first < logTargets.Length; first += size)
        {
            monitor.Check();
            int count = Math.Min(size, logTargets.Length - first);
            for (int i = 0; i < count; i++)
            {
                double target = logTargets[first + i];
                while (mark < Marks - 1 && !(heights[mark] >= target))
                {
                    mark++;
                }

                roots[i] = new(target, marks[mark - 1], heights[mark - 1], marks[mark], heights[mark]);
            }

            while (Propose(roots, count, trials) is > 0 and var open)
            {
                Evaluate(table, trials, open, values);
                Narrow(roots, count, values);
            }

            for (int i = 0, row = first; i < count; i++, row++)
            {
                double time = Math.Min(to, from + (Math.Exp(roots[i].Trial) * frame.EndTime));
                logTargets[row] = row > 0 ? Math.Max(logTargets[row - 1], time) : time;
            }
        }

        return logTargets;
    }

    /// <returns>The number of roots that are still open, each of which has put its next trial in the array.</returns>
    [MethodImpl(Lanes.InnerLoop)]
    private static int Propose(Bracket[] roots, int count, double[] trials)
    {
        int open = 0;
        for (int i = 0; i < count; i++)
        {
            if (roots[i].IsOpen)
            {
                trials[open++] = roots[i].Trial;
            }
        }

        return open;
    }

    [MethodImpl(Lanes.InnerLoop)]
    private static void Narrow(Bracket[] roots, int count, double[] values)
    {
        for (int i = 0, open = 0; i < count; i++)
        {
            if (roots[i].IsOpen)
            {
                roots[i].Narrow(values[open++]);
            }
        }
    }

    [MethodImpl(Lanes.InnerLoop)]
    private void Evaluate(IntervalTable table, double[] logWidths, int count, double[] heights)
    {
        table.Clear();
        for (int i = 0; i < count; i++)
        {
            table.Add(start, Math.Exp(logWidths[i]), 1);
        }

        model.LogIncrements(x, frame, table.Padded(), heights);
        for (int i = 0; i < count; i++)
        {
            heights[i] += x[0];
        }
    }

    // The secant method, which bisects whenever it would leave the bracket or is slow to close it.
    private struct Bracket
    {
        private const int SecantSteps = 12;

        private readonly double target;
        private double low,
            high,
            last,
            lastMiss;
        private int steps;

        public Bracket(double target, double low, double atLow, double high, double atHigh)
        {
            (this.target, this.low, this.high, last, lastMiss) = (target, low, high, high, atHigh - target);
            (Trial, IsOpen) = (atHigh > target ? low : high, atHigh > target && !(atLow >= target));
            if (IsOpen)
            {
                Narrow(atLow);
            }
        }

        public double Trial { get; private set; }

        public bool IsOpen { get; private set; }

        [MethodImpl(Lanes.InnerLoop)]
        public void Narrow(double height)
        {
            double miss = height - target,
                next = Trial - (miss * (Trial - last) / (miss - lastMiss));
            (low, high) = miss >= 0 ? (low, Trial) : (Trial, high);
            bool bisects = !(next >= low && next <= high) || ++steps > SecantSteps || Math.Abs(lastMiss) > 50;
            next = bisects ? (low + high) / 2 : next;
            IsOpen = bisects ? high - low > Tolerance : Math.Abs(next - Trial) > Tolerance;
            (last, lastMiss, Trial) = (Trial, miss, next);
        }
    }
}
