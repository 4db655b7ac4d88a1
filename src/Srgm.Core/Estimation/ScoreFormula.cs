using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Srgm.Core.Models;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>An objective's score as a formula of the position, with its exact derivatives, bound to one data set.</summary>
internal sealed class ScoreFormula
{
    // Objectives that differ only in their data and in the values that they hold share one.
    private static readonly ConcurrentDictionary<Signature, Compiled> Known = new();

    private readonly Compiled compiled;
    private readonly ColumnTable[] tables;
    private readonly ClockReadings? readings;
    private readonly int firstHeld;

    // In order: the data's, the position, the held coordinates, the anchor's faults, and the clock's.
    private readonly double[] arguments;
    private readonly double[] results;

    /// <param name="held">The coordinates of the values that are held, and 0 for the rest.</param>
    public ScoreFormula(Objective objective, ColumnTable[] tables, double[] held)
    {
        var signature = Signature.Of(objective);
        compiled = Known.TryGetValue(signature, out var known) ? known : Known[signature] = Compile(objective);
        readings = objective.Model is ClockedModel clocked ? new(clocked, tables) : null;
        (this.tables, results) = (readings?.Tables ?? tables, new double[held.Length + 1]);
        firstHeld = SymbolicHistory.OwnArguments + objective.Axes.Length;
        int more = objective.Axes.Length + held.Length + 1 + (readings?.ArgumentCount ?? 0);
        arguments = SymbolicHistory.Arguments(objective.Data, more);
        held.CopyTo(arguments, firstHeld);
        arguments[firstHeld + held.Length] = objective.Problem.Anchor?.LogFaults ?? 0;
        foreach (var table in this.tables)
        {
            Rows += table.Count;
        }
    }

    /// <summary>How many rows an evaluation reads.</summary>
    public int Rows { get; }

    /// <summary>Must come before each evaluation of a model on a clock, which moves the rows and the held coordinates.</summary>
    public void ReadClock(double[] x, bool withDerivatives)
    {
        x.CopyTo(arguments, firstHeld);
        readings!.Read(x, withDerivatives, arguments);
    }

    /// <summary>Adds those of the coupled axes to the coordinates of a position's other axes and held values.</summary>
    public void Locate(double[] position, double[] coordinates)
    {
        coordinates.CopyTo(arguments, firstHeld);
        compiled.Coordinates!.Evaluate(ArgumentsAt(position), tables, coordinates);
    }

    /// <param name="coordinates">Receives those of the position, with their best scale.</param>
    [MethodImpl(Lanes.InnerLoop)]
    public double At(double[] position, double[] coordinates)
    {
        compiled.Value.Evaluate(ArgumentsAt(position), tables, results);
        for (int i = 0; i < coordinates.Length; i++)
        {
            coordinates[i] = results[i];
        }

        return results[coordinates.Length];
    }

    public void AtEach(double[] positions, double[] scores) =>
        compiled.Value.EvaluateEach(arguments, SymbolicHistory.OwnArguments, positions, tables, scores);

    public void Differentiate(double[] position, double[] derivativesAndScore) =>
        compiled.Derivatives!.Evaluate(ArgumentsAt(position), tables, derivativesAndScore);

    private static Compiled Compile(Objective objective)
    {
        var data = new SymbolicHistory(objective.Data.Layout);
        Term[] position = data.Graph.Arguments(objective.Axes.Length),
            x = data.Graph.Arguments(objective.Coordinates.Length);
        var logFaults = data.Graph.Argument();
        data = objective.Place(position, x, data);
        var coordinates = Array.Exists(objective.Axes, axis => axis.IsCoupled) ? new Formula(data.Graph, x) : null;
        var score = objective.Score(x, data, logFaults);
        Formula WithScore(Term[] terms)
        {
            Array.Resize(ref terms, terms.Length + 1);
            terms[terms.Length - 1] = score;
            return new(data.Graph, terms);
        }

        return new(coordinates, WithScore(x), position.Length == 0 ? null : WithScore(Derivatives.Of(score, position)));
    }

    [MethodImpl(Lanes.InnerLoop)]
    private double[] ArgumentsAt(double[] position)
    {
        for (int axis = 0; axis < position.Length; axis++)
        {
            arguments[SymbolicHistory.OwnArguments + axis] = position[axis];
        }

        return arguments;
    }

    /// <summary>All that a formula depends on.</summary>
    /// <param name="Coefficients">How many its clock has, or −1 on the calendar.</param>
    /// <param name="Free">A bit for each parameter that is not held.</param>
    /// <param name="AnchorTime">−1 without an anchor.</param>
    private sealed record Signature(Type Score, GrowthModel Model, int Coefficients, int Layout, int Free, int AnchorTime)
    {
        public static Signature Of(Objective objective)
        {
            var (problem, clocked) = (objective.Problem, objective.Model as ClockedModel);
            int free = 0;
            for (int i = 0; i < problem.Held.Length; i++)
            {
                free |= problem.Held[i] is null ? 1 << i : 0;
            }

            return new(
                objective.GetType(),
                clocked?.CalendarModel ?? problem.Model,
                clocked?.Clock.Coefficients.Length ?? -1,
                (int)objective.Data.Layout,
                free,
                (int)(problem.Anchor?.Time ?? -1)
            );
        }
    }

    private sealed record Compiled(Formula? Coordinates, Formula Value, Formula? Derivatives);
}
