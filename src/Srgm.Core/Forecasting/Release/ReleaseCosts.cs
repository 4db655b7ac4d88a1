namespace Srgm.Core.Forecasting;

/// <summary>The cost of releasing at T: TestFix·m(T) + FieldFix·(m(Lifetime) − m(T)) + TestPerUnit·T.</summary>
/// <param name="Lifetime">The time, from the start of testing, after which failures cost nothing; it may be infinite.</param>
internal sealed record ReleaseCosts(double TestFix, double FieldFix, double TestPerUnit, double Lifetime)
{
    public ReleaseTime Optimum(Forecast forecast, double confidence, WorkMonitor monitor)
    {
        double end = forecast.Data.EndTime;
        if (Lifetime < end)
        {
            throw new SrgmException(
                "LifetimeBeforeEnd",
                ErrorKind.InvalidArgument,
                $"{forecast.Data.Name}: -Lifetime {Wording.Number(Lifetime)} is before the end of "
                    + $"observation, at {Wording.Number(end)}. "
                    + "It counts from the start of testing, so add the time in the field to that."
            );
        }

        // An infinite expected cost has no minimum, and then the typical scenario's best time stands in for it.
        bool bounded = !double.IsInfinity(forecast.Estimate.ExpectedFailures(end, Lifetime - end));
        double? cheapest = bounded ? Cheapest(forecast.Estimate, end, monitor) : null;
        var time = forecast.Bound(scenario => Cheapest(scenario, end, monitor), confidence, cheapest);
        var result = ReleaseTime.At(
            time,
            end,
            "More testing always saves more than it costs, because the failure rate stays high. Pass -Lifetime."
        );
        if (result.Outcome == ReleaseOutcome.Unreachable)
        {
            return result with { ExpectedCost = double.PositiveInfinity };
        }

        double inTest = forecast.FailuresSoFar + forecast.Estimate.ExpectedFailures(end, time.Value - end);
        double inField = FieldFix == 0 ? 0 : forecast.Estimate.ExpectedFailures(time.Value, Lifetime - time.Value);
        return result with
        {
            ExpectedCost = (TestFix == 0 ? 0 : TestFix * inTest) + (FieldFix * inField) + (TestPerUnit * time.Value),
            Note = double.IsInfinity(inField)
                ? "The failures in the field, and so their cost, have no bound. Pass -Lifetime."
                : result.Note,
        };
    }

    // The cost falls while the intensity is above the break-even rate. So it is least now, at the end of the lifetime, or
    // where the intensity drops through that rate, and its differences need no m(Lifetime), which may be infinite.
    private double Cheapest(IScenario scenario, double end, WorkMonitor monitor)
    {
        if (FieldFix <= TestFix)
        {
            return end;
        }

        double breakEven = TestPerUnit / (FieldFix - TestFix);
        bool BelowBreakEven(double time) => scenario.Intensity(time) <= breakEven;

        List<double> candidates = [];
        double reached = end;
        bool paying = !BelowBreakEven(end);
        foreach (double next in TimeSearch.Grid(end).TakeWhile(_ => reached < Lifetime))
        {
            monitor.Check();
            double time = Math.Min(next, Lifetime);
            bool stillPaying = !BelowBreakEven(time);
            if (paying && !stillPaying)
            {
                candidates.Add(TimeSearch.Bisect(reached, time, BelowBreakEven, monitor));
            }

            (reached, paying) = (time, stillPaying);
        }

        if (paying)
        {
            candidates.Add(reached);
        }

        var (best, bestSaving) = (end, 0.0);
        foreach (double time in candidates)
        {
            double saving = scenario.ExpectedFailures(end, time - end) - (breakEven * (time - end));
            if (saving > bestSaving)
            {
                (best, bestSaving) = (time, saving);
            }
        }

        // Testing that still pays where the search ends is taken to pay for the whole lifetime.
        return paying && best == reached ? Lifetime : best;
    }
}
