using Srgm.Core.Data;
using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>
/// Each gap has its own random rate, gamma distributed with shape alpha and rate ψ, so a repair may make things worse.
/// </summary>
internal sealed class LittlewoodVerrall()
    : GapModel(
        Parameter.Scale("alpha"),
        new("beta0", Domain.NonNegative, 1, new(data => Around(-Math.Log(data.Frame.FailureCount)))),
        new("beta1", Domain.NonNegative, 1, new(data => Around(-2 * Math.Log(data.Frame.FailureCount))))
    )
{
    public override string Formula => "gap i has density alpha psi^alpha / (t + psi)^(alpha + 1), with psi = beta0 + beta1 i";

    public override string Reference => Citations.Wittmann;

    public override bool FiniteFaults => false;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, Infinity, 0)];

    public override (Term Sum, Term LogExposure) LikelihoodTerms(Term[] x, SymbolicHistory data)
    {
        var gap = GapTable.Row(data.Graph);
        var psi = Exp(x[1]) + (Exp(x[2]) * (gap.Earlier + 1));
        return (-Sum(gap.Ended, Log(gap.Length + psi)), Log(Sum(gap.All, Log1p(gap.Length / psi))));
    }

    // A tie is a gap of 0, whose density alpha/ψ grows without bound as ψ shrinks below anything the data can show.
    public override bool IsDegenerate(double[] x, ScaledHistory data) =>
        Math.Exp(x[1]) + (Math.Exp(x[2]) * data.Frame.FailureCount) < 1e-4 * data.Resolution;

    public override double LogFaultsAfter(double time, double[] x, ReferenceFrame frame) => double.PositiveInfinity;

    public override FailureProcess CreateProcess(double[] x, FailureHistory history) =>
        new LittlewoodVerrallProcess(Math.Exp(x[0]), Math.Exp(x[1]) * history.EndTime, Math.Exp(x[2]) * history.EndTime, history);

    private static double[] Around(double centre) => [centre - 4, centre - 1.5, centre + 1, centre + 3, centre + 6];
}
