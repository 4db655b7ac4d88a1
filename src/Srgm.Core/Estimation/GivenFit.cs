using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Makes a fit from values that were estimated elsewhere.</summary>
internal static class GivenFit
{
    /// <param name="held">Values that were held in that estimation, and so do not count as estimated.</param>
    /// <param name="clock">Null for the data's default.</param>
    public static Fit Create(
        FailureHistory data,
        GrowthModel model,
        IReadOnlyDictionary<string, double> values,
        IReadOnlyDictionary<string, double>? held = null,
        ClockKind? clock = null
    )
    {
        Fitter.CheckKind(model, data);
        if (data.FailureCount == 0 || data.EndTime == 0)
        {
            throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"{data.Name}: there is no failure, or no time observed, to score the values against. Pass data that has both."
            );
        }

        model = new DataClocks(data, null).Put(model, clock ?? DataClocks.Default(data, model, null));
        var problem = FitProblem.Of(model, held, ReferenceFrame.Of(data), data.Name);
        foreach (var (name, value) in (held ?? values).Select(pair => (pair.Key, pair.Value)))
        {
            if (values.Any(other => other.Key.Equals(name, StringComparison.OrdinalIgnoreCase) && !other.Value.Equals(value)))
            {
                throw new SrgmException(
                    "ConflictingParameter",
                    ErrorKind.InvalidArgument,
                    $"{data.Name}: -Parameter and -Fixed give different values for {name}. Give it in one of them."
                );
            }
        }

        var complete = problem.Holding(values, ReferenceFrame.Of(data), data.Name);
        var estimate = Evaluate(complete, data);
        return new(
            problem with
            {
                Held = [.. problem.Held.Select((value, i) => value is null ? null : complete.Held[i])],
            },
            data,
            null,
            estimate
        );
    }

    /// <summary>A model with given values and no failures seen yet, ready to simulate up to a time.</summary>
    public static FailureProcess Process(GrowthModel model, IReadOnlyDictionary<string, double> values, double end)
    {
        var nothing = FailureHistory.FromTimes("Simulation", [], end);
        var estimate = Evaluate(FitProblem.Of(model, values, ReferenceFrame.Of(nothing), nothing.Name), nothing);
        return estimate.Curve.CreateProcess(estimate.Coordinates, nothing);
    }

    private static Estimate Evaluate(FitProblem complete, FailureHistory data)
    {
        var (model, frame) = (complete.Model, ReferenceFrame.Of(data));
        if (complete.FreeCount > 0)
        {
            throw new SrgmException(
                "MissingParameter",
                ErrorKind.InvalidArgument,
                $"{data.Name}: {model.Name} needs a value for "
                    + $"{Wording.List(model.Parameters.Where((_, i) => complete.Held[i] is null).Select(p => p.Name))}. "
                    + "Add it to -Parameter."
            );
        }

        // A value at the end of its range, such as alpha = 0, makes the model a simpler one, whose total may be finite.
        foreach (var limit in model.Limits)
        {
            if (complete.At(limit) is { FreeCount: 0 } simpler && Evaluate(simpler, data).AsLimit(model, limit) is { } reduced)
            {
                return reduced with { Status = FitStatus.Given };
            }
        }

        double[] In(ReferenceFrame own) =>
            [.. model.Parameters.Select((parameter, i) => parameter.ToCoordinate(complete.Held[i]!.Value, own))];
        double[] x = In(model.FrameAt(In(frame), frame));
        return model is PoissonModel poisson && double.IsNaN(poisson.LogExposure(x, frame))
            ? throw OverflowCheck.Refusal(complete, data)
            : OverflowCheck.OfValues(Estimate.At(complete, x, frame, FitStatus.Given), complete, data);
    }
}
