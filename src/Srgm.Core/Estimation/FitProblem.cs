using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>A model with some of its parameters held.</summary>
/// <param name="Held">For each parameter, the value at which it is held, or null where it is free.</param>
internal sealed record FitProblem(GrowthModel Model, double?[] Held)
{
    /// <summary>Ties the scale down so that the faults expected after a scaled time of 0 or 1 have this logarithm.</summary>
    public (double Time, double LogFaults)? Anchor { get; init; }

    /// <summary>Coordinates to search from as well as the usual starts.</summary>
    public double[]? Hint { get; init; }

    /// <summary>The coordinates of a problem that holds them all. Unlike values, they are finite at an edge.</summary>
    public double[]? Pinned { get; private init; }

    public int FreeCount => Held.Count(value => value is null);

    public bool IsUnconstrained => Anchor is null && Array.TrueForAll(Held, value => value is null);

    /// <summary>Holds the named values, and those that the model always holds.</summary>
    public static FitProblem Of(
        GrowthModel model,
        IReadOnlyDictionary<string, double>? values,
        ReferenceFrame frame,
        string dataName
    )
    {
        double?[] held = new double?[model.Parameters.Count];
        for (int i = 0; i < held.Length; i++)
        {
            held[i] = model.Parameters[i].HeldAt;
        }

        return values is null ? new(model, held) : new FitProblem(model, held).Holding(values, frame, dataName);
    }

    public static FitProblem PinnedAt(GrowthModel model, double[] coordinates) =>
        new(model, Array.ConvertAll(coordinates, _ => (double?)double.NaN)) { Pinned = coordinates };

    public FitProblem Holding(IReadOnlyDictionary<string, double> values, ReferenceFrame frame, string dataName)
    {
        double?[] held = [.. Held];
        foreach (var given in values)
        {
            int index = Model.IndexOf(given.Key);
            if (index < 0)
            {
                throw new SrgmException(
                    "UnknownParameter",
                    ErrorKind.InvalidArgument,
                    $"{dataName}: {Model.Name} has no parameter '{given.Key}'. "
                        + $"Use {Wording.List(Model.Parameters.Select(p => p.Name), "or")}."
                );
            }

            var parameter = Model.Parameters[index];
            held[index] = parameter.Allows(given.Value, frame)
                ? given.Value
                : throw new SrgmException(
                    "ParameterOutOfRange",
                    ErrorKind.InvalidArgument,
                    $"{dataName}: {parameter.Name} of {Model.Name} cannot be {Wording.Number(given.Value)}. "
                        + $"Give a value that is {parameter.Range}."
                );
        }

        return this with
        {
            Held = held,
        };
    }

    /// <summary>
    /// The same problem at one of the model's limits; null when a held value keeps the model away from that edge.
    /// </summary>
    public FitProblem? At(Limit limit)
    {
        var simpler = limit.Simpler;
        double?[] held = new double?[simpler.Parameters.Count];
        if (limit.Holding is var (name, value))
        {
            held[simpler.IndexOf(name)] = value;
        }

        for (int i = 0; i < Held.Length; i++)
        {
            if (Held[i] is not null && limit.Values[i].SameAs is { } same)
            {
                held[simpler.IndexOf(same)] = Held[i];
            }
            else if (Held[i] is not null && Held[i] != limit.Values[i].Number)
            {
                return null;
            }
        }

        return new(simpler, held) { Anchor = Anchor };
    }
}
