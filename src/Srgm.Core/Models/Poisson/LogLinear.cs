using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The Cox-Lewis process, with intensity a·e^(bt). With b below 0 it is <see cref="GoelOkumoto"/>.</summary>
internal sealed class LogLinear()
    : PoissonModel<LogLinear.Curve>(
        Scale("a", timePower: -1),
        new("b", Domain.Real, -1, new(data => [-1 / data.Quantile(0.6), 0, 3]))
    )
{
    public override string Formula => "a(exp(b t) - 1) / b";

    public override string Reference => References.Govan;

    public override bool FiniteFaults => false;

    public override bool IsBounded(double[] x) => x[1] < 0;

    protected override Curve At(double[] x, Frame frame) => new(x[1]);

    internal readonly struct Curve(double b) : ICurve
    {
        public Lanes LogIntensity(in Instant t) => b * t.Time;

        public Lanes LogIncrement(in Interval t) => Max(b * t.From, b * t.To) + Log(t.Width * MeanDecay(Math.Abs(b) * t.Width));
    }
}
