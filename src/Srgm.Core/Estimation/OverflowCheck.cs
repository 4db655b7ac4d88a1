using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Refuses times, and values from a user, that are so extreme that a curve would overflow.</summary>
internal static class OverflowCheck
{
    /// <summary>Models work on time that ends at 1, so the earliest time must keep its digits as a share of the last.</summary>
    public static void OfTimes(FailureHistory data)
    {
        FailureHistory.CheckLength(data.Name, data.EndTime, FailureHistory.MaxTime);
        int atZero = HistorySelection.CountUpTo(data.ExactTimes, 0);
        double earliest = Math.Min(
            atZero < data.ExactTimes.Length ? data.ExactTimes[atZero] : data.EndTime,
            data.IntervalEnds.Length > 0 ? data.IntervalEnds[0] : data.EndTime
        );
        if (earliest * FailureHistory.MaxTime < data.EndTime)
        {
            throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidData,
                $"{data.Name}: its times run from {Wording.Number(earliest)} to {Wording.Number(data.EndTime)}, "
                    + "and a model cannot compute with one that is over 1e150 times another. "
                    + "Check those two, and write 0 for a failure at the start."
            );
        }
    }

    /// <summary>What overflows at some time does so at the latest that can be asked about, so that is tried.</summary>
    public static Estimate OfValues(Estimate estimate, FitProblem problem, FailureHistory data)
    {
        const double Largest = 1e300;
        OfTimes(data);
        return Array.Exists(problem.Held, value => value is > Largest or < -Largest)
            || Overflows(estimate.Curve.CreateProcess(estimate.Coordinates, data), data.EndTime)
            ? throw Refusal(problem, data)
            : estimate;
    }

    public static SrgmException Refusal(FitProblem problem, FailureHistory data) =>
        new(
            "ParameterOutOfRange",
            ErrorKind.InvalidArgument,
            $"{data.Name}: with these values {problem.Model.Name} has no positive curve that can be computed over this time. "
                + "Check their unit against the data's."
        );

    // A Poisson process refuses such a time itself, and a process of gaps gives NaN.
    private static bool Overflows(FailureProcess process, double end)
    {
        const double Latest = FailureHistory.MaxTime;
        try
        {
            return double.IsNaN(
                process.TotalFaults + process.MeanValue(end) + process.MeanValue(Latest) + process.Intensity(Latest)
            );
        }
        catch (SrgmException)
        {
            return true;
        }
    }
}
