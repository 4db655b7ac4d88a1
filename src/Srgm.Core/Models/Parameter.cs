using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

internal enum Domain
{
    Positive,
    NonNegative,
    Real,

    /// <summary>From 0 to 1.</summary>
    Share,

    /// <summary>The logarithm of a time.</summary>
    LogTime,

    /// <summary>No less than the number of failures seen.</summary>
    AboveCount,
}

/// <summary>
/// A model's parameter, and its coordinate: a number free of the time unit that ranges over all reals, which for a
/// positive parameter is its logarithm on scaled time. Saved fits hold coordinates, so these rules never change.
/// </summary>
/// <param name="TimePower">The power of time in its unit: −1 for a rate.</param>
/// <param name="Axis">How it is searched; null for a scale that multiplies the whole intensity and so has a closed form.</param>
internal sealed record Parameter(string Name, Domain Domain, int TimePower, SearchAxis? Axis)
{
    /// <summary>
    /// The coordinate that stands for the end of a closed range. Nothing of size e^−200 shows in a double beside 1.
    /// </summary>
    private const double RangeEnd = 200;

    /// <summary>Grows in step with the model's scale.</summary>
    public bool IsScale { get; init; } = Axis is null;

    /// <summary>The value at which it is always held, unless the user holds it at another.</summary>
    public double? HeldAt { get; init; }

    /// <summary>The value of an ordinary size, for a parameter whose unit is not a power of time.</summary>
    public double Unit { get; init; } = 1;

    public string Range =>
        Domain switch
        {
            Domain.Positive => "above 0",
            Domain.NonNegative => "0 or more",
            Domain.Share => "from 0 to 1",
            Domain.AboveCount => "above 0 and no less than the number of failures",
            _ => "a finite number",
        };

    /// <summary>How far its coordinate must move for it to be, in every practical sense, at the end of its range.</summary>
    public double Reach =>
        Domain switch
        {
            Domain.Real or Domain.LogTime => 1e4,
            Domain.Share or Domain.AboveCount => 20,
            _ => 40,
        };

    public static Parameter Scale(string name, int timePower = 0) => new(name, Domain.Positive, timePower, null);

    public static Parameter Rate(string name, SearchAxis? axis = null) => new(name, Domain.Positive, -1, axis ?? SearchAxis.Rate);

    public static Parameter Shape(string name, SearchAxis? axis = null) =>
        new(name, Domain.Positive, 0, axis ?? SearchAxis.Exponent);

    public Parameter OrZero() => this with { Domain = Domain.NonNegative };

    public bool Allows(double value, ReferenceFrame frame) =>
        !double.IsNaN(value)
        && !double.IsInfinity(value)
        && Domain switch
        {
            Domain.Positive => value > 0,
            Domain.NonNegative => value >= 0,
            Domain.Share => value is >= 0 and <= 1,
            Domain.AboveCount => value > 0 && value >= frame.FailureCount,
            _ => true,
        };

    public double ToCoordinate(double value, ReferenceFrame frame) =>
        Domain switch
        {
            Domain.Real => value / Unit * Math.Pow(frame.EndTime, -TimePower),
            Domain.LogTime => value - frame.LogEndTime,
            Domain.Share => value == 0 ? -RangeEnd
            : value == 1 ? RangeEnd
            : Math.Log(value / (1 - value)),
            Domain.AboveCount => value == frame.FailureCount ? -RangeEnd : Math.Log(value - frame.FailureCount),
            _ => value == 0 ? -RangeEnd : Math.Log(value / Unit) - (TimePower * frame.LogEndTime),
        };

    /// <summary>
    /// The coordinate of a held value, with the derivatives that it has where the length of observation varies.
    /// </summary>
    public Term HeldIn(Term coordinate, Term logEndTime) =>
        Domain == Domain.Real
            ? coordinate.WithDerivatives(logEndTime, -TimePower * coordinate, TimePower * TimePower * coordinate)
            : coordinate.WithDerivatives(logEndTime, Domain == Domain.LogTime ? -1 : -TimePower, 0);

    public double ToValue(double coordinate, ReferenceFrame frame) =>
        Domain switch
        {
            Domain.Real => Unit * coordinate * Math.Pow(frame.EndTime, TimePower),
            Domain.LogTime => coordinate + frame.LogEndTime,
            Domain.Share => 1 / (1 + Math.Exp(-coordinate)),
            Domain.AboveCount => frame.FailureCount + Math.Exp(coordinate),
            _ => Unit * Math.Exp(coordinate + (TimePower * frame.LogEndTime)),
        };
}
