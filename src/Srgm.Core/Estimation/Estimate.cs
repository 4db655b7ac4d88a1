using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Values for a model's parameters, and the curve that they stand for.</summary>
/// <param name="Values">In the data's unit. At an edge some are 0 or infinite, and only the curve says what that means.</param>
/// <param name="Curve">The model that draws the curve: the fitted one, or the simpler one that it reduces to.</param>
/// <param name="Coordinates">Those of <paramref name="Curve"/>, all finite.</param>
internal sealed record Estimate(double[] Values, FitStatus Status, GrowthModel Curve, double[] Coordinates)
{
    /// <summary>The values of <see cref="Curve"/>'s own parameters.</summary>
    public double[] CurveValues { get; init; } = Values;

    /// <summary>The number of faults grows without bound towards this edge, though the coordinates give a finite one.</summary>
    public bool Unbounded { get; init; }

    public double Score { get; init; }

    /// <summary>The estimate at these coordinates, with held values exactly as they were given.</summary>
    public static Estimate At(FitProblem problem, double[] coordinates, ReferenceFrame frame, FitStatus status)
    {
        double[] values = new double[coordinates.Length];
        frame = problem.Model.FrameAt(coordinates, frame);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = problem.Held[i] ?? problem.Model.Parameters[i].ToValue(coordinates[i], frame);
        }

        return new(values, status, problem.Model, (double[])coordinates.Clone());
    }

    /// <summary>
    /// This estimate of a simpler model, seen as an edge of one that contains it; null if it lies outside that one.
    /// </summary>
    public Estimate? AsLimit(GrowthModel model, Limit limit)
    {
        var simpler = limit.Simpler;
        double[] values = new double[limit.Values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = limit.Values[i].SameAs is { } same ? Values[simpler.IndexOf(same)] : limit.Values[i].Number;
            values[i] *= limit.Values[i].SignOf is { } signed && Values[simpler.IndexOf(signed)] < 0 ? -1 : 1;
            if (values[i] < 0 && model.Parameters[i].Domain is not (Domain.Real or Domain.LogTime))
            {
                return null;
            }
        }

        return this with
        {
            Values = values,
            Status = FitStatus.Boundary,
        };
    }
}
