using Srgm.Core.Data;

namespace Srgm.Core.Models;

/// <summary>
/// Any Poisson model on a clock u that effort drives: its mean value is m(u(t)), and its intensity m′(u(t))·u′(t). The clock's
/// coefficients follow the model's own parameters. Those keep their coordinates on the clock scaled to end at 1, so the model's
/// axes, starts and limits serve as they are, and the clock's true length enters only where coordinates become values.
/// </summary>
internal sealed class ClockedModel : PoissonModel
{
    private readonly CurveModel inner;
    private readonly int first;
    private Limit[]? limits;

    public ClockedModel(CurveModel inner, EffortClock clock)
        : base(ParametersOf(inner, clock)) =>
        (Name, this.inner, Clock, first) = (inner.Name, inner, clock, inner.Parameters.Count);

    public override CurveModel CalendarModel => inner;

    public EffortClock Clock { get; }

    public override string Formula => inner.Formula;

    public override string Reference => inner.Reference;

    public override bool FiniteFaults => inner.FiniteFaults;

    public override bool NeedsExactTimes => inner.NeedsExactTimes;

    public override string? Caveat => inner.Caveat;

    public override bool TurnsSharply => inner.TurnsSharply;

    public override bool IsRugged => true;

    public override Limit[] Limits => limits ??= [.. Clock.Limits.Select(OfClock), .. inner.Limits.Select(OfCurve)];

    public override Limit[] NeededLimits => Clock.HasClimbableEdges ? Array.ConvertAll(inner.Limits, OfCurve) : Limits;

    /// <summary>The simpler clock that these coordinates amount to, where it is not among the <see cref="Limits"/>.</summary>
    public Limit? LimitAt(double[] x) => Clock.LimitAt(x, first) is { } limit ? OfClock(limit) : null;

    public override ReferenceFrame FrameAt(double[] x, ReferenceFrame frame) => new(Clock.Length(x, first), frame.FailureCount);

    // A curve that collapses on to single failures does so on any clock, so one reading of the data serves for all.
    public override bool IsDegenerate(double[] x, ScaledHistory data) => inner.IsDegenerate(x, Clock.AtStart(data));

    public override FailureProcess CreateProcess(double[] x, FailureHistory history)
    {
        double[] own = [.. x];
        var frame = FrameAt(own, ReferenceFrame.Of(history));
        return new ClockedProcess(new(inner, own, frame), frame.EndTime, history, plan => Clock.Ahead(own, first, plan));
    }

    private static Parameter[] ParametersOf(CurveModel inner, EffortClock clock) =>
        [
            .. inner.Parameters.Select(parameter =>
                parameter.Axis is { } axis
                    ? parameter with
                    {
                        Axis = axis with { Starts = data => axis.Starts(clock.AtStart(data)) },
                    }
                    : parameter
            ),
            .. clock.Coefficients.Select(coefficient => coefficient with { Name = NameIn(inner, coefficient.Name) }),
        ];

    // A coefficient is named after its column, unless the model has a parameter of that name.
    private static string NameIn(GrowthModel model, string column) => model.IndexOf(column) < 0 ? column : "Effort" + column;

    private Limit OfCurve(Limit limit) =>
        limit with
        {
            Simpler = Clock.Run((CurveModel)limit.Simpler),
            Values =
            [
                .. limit.Values,
                .. Clock.Coefficients.Select(coefficient => (LimitValue)NameIn(limit.Simpler, coefficient.Name)),
            ],
        };

    private Limit OfClock(ClockLimit limit) =>
        new(
            Name,
            [
                .. inner.Parameters.Select(parameter => limit.Stretched ? OnEndlessClock(parameter) : parameter.Name),
                .. limit.Values.Select(value => value.SameAs is { } column ? NameIn(inner, column) : value),
            ]
        )
        {
            Simpler = limit.Clock.Run(inner),
        };

    // Where the clock's length grows without bound, rates go to 0 and times to infinity. So does a scale that carries the
    // unit of time inside the curve, as that of a·t^k does.
    private LimitValue OnEndlessClock(Parameter parameter)
    {
        double[] x = new double[first];
        int power =
            parameter.Domain == Domain.LogTime ? 1
            : parameter.Axis is null && parameter.TimePower == 0
                ? inner.LogExposure(x, new(1, 1)).CompareTo(inner.LogExposure(x, new(2, 1)))
            : parameter.TimePower;
        return power == 0 ? parameter.Name
            : power < 0 ? 0
            : new LimitValue(LimitValue.Infinity, null, parameter.Domain == Domain.Real ? parameter.Name : null);
    }
}
