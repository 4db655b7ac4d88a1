using System.Runtime.CompilerServices;
using Srgm.Core.Models;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>
/// The score to maximise, as a function of a position on the search axes. The scale is solved for wherever it is free.
/// An instance keeps its work arrays, so it serves one thread and allocates nothing as it runs.
/// </summary>
internal abstract class Objective
{
    private static readonly SearchAxis ScaleAxis = new(data =>
        [Math.Log(data.Frame.FailureCount) - 2, Math.Log(data.Frame.FailureCount)]
    );

    // About the rows that are scored in ten microseconds.
    private const int RowsBetweenChecks = 2000;

    private readonly WorkMonitor monitor;
    private readonly double[] template;
    private readonly int[] searched,
        scales;
    private readonly int plainAxes;
    private readonly bool heldValuesMove;
    private ScoreFormula? formula;
    private int rowsBeforeCheck;

    protected Objective(FitProblem problem, ScaledHistory data, WorkMonitor monitor)
    {
        (Problem, Data, this.monitor) = (problem, data, monitor);
        var parameters = problem.Model.Parameters;
        (template, Coordinates, SolvesScale) = (new double[parameters.Count], new double[parameters.Count], true);
        List<int> plain = [],
            coupled = [],
            scaling = [];
        for (int i = 0; i < template.Length; i++)
        {
            template[i] = problem.Pinned?[i] ?? (problem.Held[i] is { } held ? parameters[i].ToCoordinate(held, data.Frame) : 0);
            SolvesScale &= !parameters[i].IsScale || problem.Held[i] is null;
            if (parameters[i].IsScale)
            {
                scaling.Add(i);
            }
        }

        for (int i = 0; i < template.Length; i++)
        {
            if (problem.Held[i] is null && !(SolvesScale && i == Model.ScaleIndex))
            {
                (parameters[i].Axis is { IsCoupled: true } ? coupled : plain).Add(i);
            }
        }

        // An axis that depends on other coordinates comes after them.
        plainAxes = plain.Count;
        heldValuesMove = Model is ClockedModel && problem.Pinned is null && problem.FreeCount < template.Length;
        plain.AddRange(coupled);
        (searched, scales) = (plain.ToArray(), scaling.ToArray());
        Axes = new SearchAxis[searched.Length];
        for (int axis = 0; axis < Axes.Length; axis++)
        {
            Axes[axis] = parameters[searched[axis]].Axis ?? ScaleAxis;
        }
    }

    public FitProblem Problem { get; }

    public GrowthModel Model => Problem.Model;

    public ScaledHistory Data { get; }

    public SearchAxis[] Axes { get; }

    public bool SolvesScale { get; }

    /// <summary>The coordinates of the position last scored, with their best scale.</summary>
    public double[] Coordinates { get; }

    /// <summary>The number of terms in the score, which sets how much rounding it carries.</summary>
    public abstract double Size { get; }

    /// <summary>The tables that the formula of the score reads.</summary>
    protected abstract ColumnTable[] Tables { get; }

    private ScoreFormula BoundFormula => formula ??= new(this, Tables, template);

    public static Objective For(FitProblem problem, ScaledHistory data, FitMethod method, WorkMonitor monitor) =>
        method == FitMethod.LeastSquares ? new SquaredError(problem, data, monitor) : new Likelihood(problem, data, monitor);

    /// <returns>The score, or −∞ where there is none.</returns>
    [MethodImpl(Lanes.InnerLoop)]
    public double At(double[] position) => Defined(Prepare(position, withDerivatives: false).At(position, Coordinates));

    /// <summary>
    /// Writes the exact derivatives along the axes, in the order of <see cref="Derivatives.Of"/>, and then the score.
    /// </summary>
    /// <returns>As <see cref="At"/> does.</returns>
    [MethodImpl(Lanes.InnerLoop)]
    public double Differentiate(double[] position, double[] results)
    {
        Prepare(position, withDerivatives: true).Differentiate(position, results);
        return Defined(results[results.Length - 1]);
    }

    /// <summary>The scores of several positions, given one after another. It is quicker than a call for each.</summary>
    public double[] AtEach(double[] positions, int count)
    {
        double[] scores = new double[count],
            position = new double[Axes.Length];

        // Among many rows a batch saves nothing, and could not be stopped. On a clock each position has its own rows.
        bool isBatch = count > 3 && BoundFormula.Rows < RowsBetweenChecks && Model is not ClockedModel;
        if (isBatch)
        {
            Prepare(position, withDerivatives: false).AtEach(positions, scores);
        }

        for (int i = 0; i < count; i++)
        {
            if (!isBatch)
            {
                Array.Copy(positions, i * position.Length, position, 0, position.Length);
            }

            scores[i] = isBatch ? Defined(scores[i]) : At(position);
        }

        return scores;
    }

    /// <summary>Sets <see cref="Coordinates"/> to those of a position, without solving for the scale.</summary>
    public double[] Locate(double[] position)
    {
        double[] x = LocatePlainAxes(position);
        if (plainAxes < Axes.Length)
        {
            BoundFormula.Locate(position, x);
        }

        return x;
    }

    /// <summary>
    /// As <see cref="Locate"/>, for an unknown position. Its coordinates fill the gaps between the held ones in x.
    /// </summary>
    /// <returns>The data as the model sees it there.</returns>
    public SymbolicHistory Place(Term[] position, Term[] x, SymbolicHistory data)
    {
        x[Model.ScaleIndex] = SolvesScale ? 0 : x[Model.ScaleIndex];
        for (int axis = 0; axis < plainAxes; axis++)
        {
            x[searched[axis]] = position[axis];
        }

        if (Model is ClockedModel clocked)
        {
            data = new SymbolicClockedHistory(data, [.. x.Skip(clocked.CalendarModel.Parameters.Count)]);
            for (int i = 0; i < x.Length; i++)
            {
                x[i] = Problem.Held[i] is null ? x[i] : Model.Parameters[i].HeldIn(x[i], data.LogEndTime);
            }
        }

        for (int axis = plainAxes; axis < Axes.Length; axis++)
        {
            x[searched[axis]] = Axes[axis].ToCoordinate(position[axis], x);
        }

        return data;
    }

    public bool IsDegenerate(double[] position) => Model.IsDegenerate(Locate(position), Data);

    public int ParameterOf(int axis) => searched[axis];

    public double[] PositionOf(double[] coordinates)
    {
        double[] x = Scaled(coordinates, SolvesScale ? -coordinates[Model.ScaleIndex] : 0),
            position = new double[Axes.Length];
        for (int axis = 0; axis < position.Length; axis++)
        {
            position[axis] = Axes[axis].ToPosition(x[searched[axis]], x);
        }

        return position;
    }

    /// <summary>The coordinates of a curve that is e^logFactor times as high.</summary>
    public double[] Scaled(double[] coordinates, double logFactor)
    {
        double[] x = (double[])coordinates.Clone();
        foreach (int i in scales)
        {
            x[i] += logFactor;
        }

        return x;
    }

    /// <summary>Scores x, after moving it to its best scale if <see cref="SolvesScale"/>.</summary>
    /// <param name="logFaults">That of the problem's anchor, if it has one.</param>
    public abstract Term Score(Term[] x, SymbolicHistory data, Term logFaults);

    /// <summary>
    /// The scale and the curve cancel in the score. Once their logarithms pass a million, rounding exceeds what sets the
    /// curve apart from its limit, and the search must not climb the noise.
    /// </summary>
    protected static Term Resolvable(Term logExposure) =>
        Term.IfLess(Term.Abs(logExposure), 1e6, logExposure, double.NaN).WithDerivatives(logExposure, 1, 0);

    protected void Rescale(Term[] x, Term logFactor)
    {
        foreach (int i in scales)
        {
            x[i] += logFactor;
        }
    }

    private static double Defined(double score) => score < double.PositiveInfinity ? score : double.NegativeInfinity;

    [MethodImpl(Lanes.InnerLoop)]
    private double[] LocatePlainAxes(double[] position)
    {
        double[] x = Coordinates;
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = template[i];
        }

        for (int axis = 0; axis < plainAxes; axis++)
        {
            x[searched[axis]] = position[axis];
        }

        if (heldValuesMove)
        {
            var frame = Model.FrameAt(x, Data.Frame);
            for (int i = 0; i < x.Length; i++)
            {
                x[i] = Problem.Held[i] is { } held ? Model.Parameters[i].ToCoordinate(held, frame) : x[i];
            }
        }

        return x;
    }

    // Before each evaluation: lets the work be stopped, and moves the rows of a model that has its own clock.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ScoreFormula Prepare(double[] position, bool withDerivatives)
    {
        var prepared = BoundFormula;
        if ((rowsBeforeCheck -= 50 + prepared.Rows) < 0)
        {
            monitor.Check();
            rowsBeforeCheck = RowsBetweenChecks;
        }

        if (Model is ClockedModel)
        {
            prepared.ReadClock(LocatePlainAxes(position), withDerivatives);
        }

        return prepared;
    }
}
