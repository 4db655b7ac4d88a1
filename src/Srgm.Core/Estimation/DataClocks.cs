using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Puts models on the clocks of one data set, or says why it cannot. Safe to use from several threads.</summary>
internal sealed class DataClocks(FailureHistory data, FitMethod? method)
{
    private readonly EffortClock?[] clocks = new EffortClock?[(int)ClockKind.Exponential + 1];

    /// <summary>The clock when none is asked for: Linear, wherever there is effort and the model can follow it.</summary>
    public static ClockKind Default(FailureHistory data, GrowthModel model, FitMethod? method) =>
        data.Effort is not null && model is PoissonModel && method != FitMethod.RankRegression
            ? ClockKind.Linear
            : ClockKind.Calendar;

    public static bool Suits(GrowthModel model, ClockKind? kind) => model is PoissonModel || kind is null or ClockKind.Calendar;

    public static ClockKind KindOf(GrowthModel model) => (model as ClockedModel)?.Clock.Kind ?? ClockKind.Calendar;

    /// <summary>The name of a model at another's edge, with what sets its clock apart from the other's.</summary>
    public static string NameAsLimit(GrowthModel limit, GrowthModel model)
    {
        string name = KindOf(limit) == KindOf(model) ? limit.Name : $"{limit.Name} on the {KindOf(limit)} clock";
        string dropped = (limit, model) is (ClockedModel { Clock: var kept }, ClockedModel { Clock: var all })
            ? Wording.List(all.Activities.Except(kept.Activities).Select(activity => all.Effort.Names[activity]))
            : "";
        return dropped.Length == 0 ? name : $"{name} without {dropped}";
    }

    /// <param name="model">It may be on a clock already, of this data or of other data.</param>
    /// <param name="kind">Null keeps the model's own kind of clock.</param>
    public GrowthModel Put(GrowthModel model, ClockKind? kind = null)
    {
        (kind, model) = (kind ?? KindOf(model), (model as PoissonModel)?.CalendarModel ?? model);
        if (kind == ClockKind.Calendar)
        {
            return model;
        }

        var clock = LazyInitializer.EnsureInitialized(ref clocks[(int)kind], () => Create(kind.Value))!;
        return model is not CurveModel curve
                ? throw Unsupported($"{model.Name} models the gaps between failures, and has no curve to put", kind, "model")
            : method == FitMethod.RankRegression ? throw Unsupported("RankRegression cannot fit a curve", kind, "method")
            : clock.Run(curve);
    }

    private EffortClock Create(ClockKind kind)
    {
        var clock = EffortClock.Of(data, kind);
        return clock is LinearClock { Standstill: var (from, to) }
            ? throw new SrgmException(
                "FailuresWithoutEffort",
                ErrorKind.InvalidData,
                $"{data.Name}: there are failures from {data.Clock.Describe(from)} to {data.Clock.Describe(to)} "
                    + "but no effort, which is impossible on the Effort clock. "
                    + "Use -Clock Linear, which lets the calendar count too, or correct the effort."
            )
            : clock;
    }

    private SrgmException Unsupported(string cause, ClockKind? kind, string choice) =>
        new(
            "ClockNotSupported",
            ErrorKind.InvalidArgument,
            $"{data.Name}: {cause} on the {kind} clock. Pass -Clock Calendar, or choose another {choice}."
        );
}
