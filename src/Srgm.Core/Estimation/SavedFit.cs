using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>
/// A fit in the <see cref="SavedFormat"/>: its data, its values and its curve, so that opening it needs no search.
/// </summary>
internal static class SavedFit
{
    public static void WriteFit(this BinaryWriter writer, RankedFit ranked)
    {
        var (fit, estimate) = (ranked.Fit, ranked.Fit.Estimate);
        writer.WriteHistory(fit.Data);
        writer.WriteModel(fit.Model);
        writer.Write(fit.Method?.ToString() ?? "");
        writer.WriteArray(fit.Problem.Held, value => writer.Write(value ?? double.NaN));
        writer.WriteArray(estimate.Values, writer.Write);
        writer.Write(estimate.Status.ToString());
        writer.WriteModel(estimate.Curve);
        writer.WriteArray(estimate.Coordinates, writer.Write);
        writer.WriteArray(estimate.CurveValues, writer.Write);
        writer.Write(estimate.Unbounded);
        writer.Write(estimate.Score);
        writer.Write(ranked.Rank ?? 0);
        writer.Write(ranked.AkaikeWeight ?? double.NaN);
    }

    public static RankedFit ReadFit(this SavedReader reader)
    {
        double? Optional() => reader.ReadDouble() is var value && !double.IsNaN(value) ? value : null;
        T[] ForEachParameter<T>(GrowthModel owner, Func<T> read) =>
            reader.ReadArray(read) is var items && items.Length == owner.Parameters.Count ? items : throw new FormatException();

        var data = reader.ReadHistory();
        var model = reader.ReadModel(data);
        FitMethod? method = Enum.TryParse(reader.ReadString(), out FitMethod known) ? known : null;
        var problem = new FitProblem(model, ForEachParameter(model, Optional));
        double[] values = ForEachParameter(model, reader.ReadDouble);
        var status = Enum.TryParse(reader.ReadString(), out FitStatus read) ? read : throw new FormatException();
        var curve = reader.ReadModel(data) is var drawn && IsSame(drawn, model) ? model : drawn;
        var estimate = new Estimate(values, status, curve, ForEachParameter(curve, reader.ReadDouble))
        {
            CurveValues = ForEachParameter(curve, reader.ReadDouble),
            Unbounded = reader.ReadBoolean(),
            Score = reader.ReadDouble(),
        };
        return new(new(problem, data, method, estimate), reader.ReadInt32() is var rank and > 0 ? rank : null, Optional());
    }

    // A fit tells by identity whether its curve is its model's own, and a model on a clock is built anew each time it is read.
    private static bool IsSame(GrowthModel curve, GrowthModel model) =>
        curve.Name == model.Name
        && DataClocks.KindOf(curve) == DataClocks.KindOf(model)
        && curve.Parameters.Count == model.Parameters.Count;

    private static void WriteModel(this BinaryWriter writer, GrowthModel model)
    {
        writer.Write(model.Name);
        writer.WriteOptional((model as ClockedModel)?.Clock, clock =>
        {
            writer.Write(clock.Kind.ToString());
            writer.WriteArray(clock.Activities, writer.Write);
        });
    }

    private static GrowthModel ReadModel(this SavedReader reader, FailureHistory data)
    {
        var model = ModelCatalog.Find(reader.ReadString());
        EffortClock ReadClock() =>
            EffortClock.Of(
                data,
                (ClockKind)Enum.Parse(typeof(ClockKind), reader.ReadString()),
                reader.ReadArray(reader.ReadInt32)
            );
        return reader.Version > 1 && reader.ReadOptional(ReadClock) is { } clock ? clock.Run((CurveModel)model) : model;
    }
}
