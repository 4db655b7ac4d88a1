using MathNet.Numerics.Distributions;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Diagnostics;

internal sealed record ParameterInterval(string Name, double Estimate, double? StandardError, double? Lower, double? Upper);

/// <summary>How well the data pins down each of a fit's parameters, and its total and remaining faults.</summary>
internal sealed class ParameterIntervals
{
    public const string TotalName = "TotalFaults",
        RemainingName = "RemainingFaults";

    private readonly Fit fit;
    private readonly ReferenceFrame frame;
    private readonly ProfileLikelihood? profile;
    private readonly double?[] errors;

    public ParameterIntervals(Fit fit, double confidence, WorkMonitor monitor)
    {
        (this.fit, frame, errors) = (fit, ReferenceFrame.Of(fit.Data), new double?[fit.Model.Parameters.Count + 2]);
        if (fit.Method == FitMethod.MaximumLikelihood)
        {
            var data = new ScaledHistory(fit.Data);
            profile = new(fit, data, Normal.InvCDF(0, 1, (1 + confidence) / 2), monitor);
            errors =
                fit.Status == FitStatus.Converged
                    ? StandardErrors.Of(new Likelihood(fit.Problem, data, monitor), fit.Estimate.Coordinates)
                    : errors;
        }
    }

    /// <summary>The parameters in order, then the total and the remaining faults.</summary>
    public int Count => errors.Length;

    public ParameterInterval Remaining => At(Count - 1);

    public ParameterInterval At(int index) =>
        index < fit.Model.Parameters.Count ? OfParameter(index) : OfFaults(index, index == Count - 1 ? 1 : 0);

    private ParameterInterval OfParameter(int index)
    {
        var parameter = fit.Model.Parameters[index];
        double estimate = fit.Estimate.Values[index];
        if (profile is null || fit.Problem.Held[index] is not null)
        {
            return new(parameter.Name, estimate, null, null, null);
        }

        FitProblem Holding(double coordinate) =>
            fit.Problem with
            {
                Held = [.. fit.Problem.Held.Select((held, i) => i == index ? parameter.ToValue(coordinate, frame) : held)],
            };

        // A value at the end of its range has no coordinate, only a side.
        double CoordinateAt(Estimate at) =>
            at.Values[index] == parameter.ToValue(double.NegativeInfinity, frame) ? double.NegativeInfinity
            : at.Values[index] == parameter.ToValue(double.PositiveInfinity, frame) ? double.PositiveInfinity
            : parameter.ToCoordinate(at.Values[index], frame);

        var (lower, upper) = profile.Interval(CoordinateAt, Holding, parameter.Reach);
        return new(parameter.Name, estimate, errors[index], parameter.ToValue(lower, frame), parameter.ToValue(upper, frame));
    }

    private ParameterInterval OfFaults(int index, double time)
    {
        var (name, estimate) = time == 0 ? (TotalName, fit.TotalFaults) : (RemainingName, fit.RemainingFaults);
        var parameters = fit.Model.Parameters;

        // Where the number of faults is itself a parameter, no scale moves it.
        if (parameters.ToList().FindIndex(parameter => parameter.Domain == Domain.AboveCount) is var count and >= 0)
        {
            var total = OfParameter(count);
            double found = time * frame.FailureCount;
            return new(name, estimate, total.StandardError, total.Lower - found, total.Upper - found);
        }

        if (
            profile is null
            || !fit.Model.FiniteFaults
            || parameters.Where((parameter, i) => parameter.IsScale && fit.Problem.Held[i] is not null).Any()
        )
        {
            return new(name, estimate, null, null, null);
        }

        // Fewer faults than e^−700 are none, to a double.
        double LogFaultsAt(Estimate at) =>
            at.Unbounded ? double.PositiveInfinity : Math.Log(Math.Exp(at.Curve.LogFaultsAfter(time, at.Coordinates, frame)));

        var (lower, upper) = profile.Interval(
            LogFaultsAt,
            logFaults => fit.Problem with { Anchor = (time, logFaults) },
            parameters[0].Reach
        );
        return new(name, estimate, errors[index], Math.Exp(lower), Math.Exp(upper));
    }
}
