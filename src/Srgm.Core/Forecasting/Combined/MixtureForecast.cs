using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>A scenario whose counts scatter further than Poisson.</summary>
internal interface IBurstyScenario : IScenario
{
    NegativeBinomialCount Count(double from, double length);
}

/// <summary>A forecast that has no fitted curve: every answer is that of an equal mixture of its scenarios.</summary>
internal abstract class MixtureForecast(FailureHistory data) : Forecast(data, Name), IScenario
{
    public const string Name = "Combined";

    public abstract IBurstyScenario[] Paths { get; }

    public override IScenario Estimate => this;

    public override IReadOnlyList<IScenario> Scenarios => Paths;

    public override string? Caution =>
        Data.FailureCount >= FewestFailures
            ? null
            : $"{Data.Name}: with {Wording.Count(Data.FailureCount, "failure")} the forecast rests mostly on its assumptions. "
                + "Read the interval, not the point value.";

    public override CountDistribution Distribution(double from, double length) =>
        new CountMixture(Array.ConvertAll(Paths, path => path.Count(Future(from), length)));

    public override NegativeBinomialCount Count(IScenario scenario, double from, double length) =>
        ((IBurstyScenario)scenario).Count(from, length);

    double IScenario.Intensity(double time) => Paths.Average(path => path.Intensity(Future(time)));

    double IScenario.ExpectedFailures(double from, double length) =>
        Paths.Average(path => path.ExpectedFailures(Future(from), length));

    double IScenario.Reliability(double from, double missionTime) =>
        Paths.Average(path => path.Reliability(Future(from), missionTime));

    double IScenario.RemainingFaults(double time) => Paths.Average(path => path.RemainingFaults(Future(time)));

    // The median, since one scenario without growth would swamp a mean. But where a quarter of them have no bound, the
    // median only says which way the noise fell, and the honest answer is that there is none.
    protected override double Typical(Func<IScenario, double> quantity, double[] sorted) =>
        double.IsInfinity(sorted[3 * sorted.Length / 4]) ? double.PositiveInfinity : sorted[sorted.Length / 2];

    // The slack lets an end of observation that was turned into a date and back still count as the end.
    private double Future(double time) =>
        time >= Data.EndTime * (1 - 1e-6)
            ? Math.Max(time, Data.EndTime)
            : throw new SrgmException(
                "FromBeforeEnd",
                ErrorKind.InvalidArgument,
                $"{Data.Name}: the combined forecast starts where observation ends, at "
                    + $"{Wording.Number(Data.EndTime)}, and -From {Wording.Number(time)} "
                    + "is before that. Cut the data there with Select-FailureData -Until, or pass a fit."
            );
}
