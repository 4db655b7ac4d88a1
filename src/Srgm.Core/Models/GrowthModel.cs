using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// A software reliability growth model. Its methods take <c>x</c>, the coordinates of its parameters in order.
/// Every model has a scale s, and a log-likelihood of the form n·ln s + Sum − s·Exposure, so s needs no search.
/// </summary>
internal abstract class GrowthModel
{
    protected GrowthModel(params Parameter[] parameters)
    {
        Name = GetType().Name;
        Parameters = parameters;
        ScaleIndex = Array.FindIndex(parameters, parameter => parameter.Axis is null);
    }

    public string Name { get; protected init; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public int ScaleIndex { get; }

    public abstract string Formula { get; }

    public abstract string Reference { get; }

    public virtual bool FiniteFaults => true;

    public virtual bool NeedsExactTimes => false;

    /// <summary>Why the model is fitted only when asked for; null for a default model.</summary>
    public virtual string? Caveat => null;

    /// <summary>The simpler models at its edges, simplest first: of two that fit equally well, the first is reported.</summary>
    public virtual Limit[] Limits => [];

    /// <summary>Those that a search must fit even where the name of an edge does not matter. A climb finds the others.</summary>
    public virtual Limit[] NeededLimits => Limits;

    /// <summary>Whether its curve can turn within a few failures, so that a search must see the data in more detail.</summary>
    public virtual bool TurnsSharply => false;

    /// <summary>Whether its score may have many peaks close together.</summary>
    public virtual bool IsRugged => TurnsSharply;

    /// <summary>The frame in which x turns into values: the data's, unless the model runs on a clock of its own.</summary>
    public virtual ReferenceFrame FrameAt(double[] x, ReferenceFrame frame) => frame;

    /// <summary>The position of a parameter, in any letter case, or −1.</summary>
    public int IndexOf(string name)
    {
        int index = Parameters.Count - 1;
        while (index >= 0 && !Parameters[index].Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            index--;
        }

        return index;
    }

    public bool Suits(FailureHistory data) => !NeedsExactTimes || data.Kind == DataKind.Times;

    /// <summary>The likelihood's two terms, with the scale taken as 1.</summary>
    public abstract (Term Sum, Term LogExposure) LikelihoodTerms(Term[] x, SymbolicHistory data);

    /// <summary>The tables that those terms read, in the order in which they number them.</summary>
    public virtual ColumnTable[] TablesOf(ScaledHistory data) => [data.Points, data.Intervals];

    /// <summary>
    /// ln of the faults expected after a scaled time of 0 or 1, scale included; infinite where they are unbounded.
    /// </summary>
    public abstract double LogFaultsAfter(double time, double[] x, ReferenceFrame frame);

    /// <summary>
    /// True where the likelihood rises only because the curve collapses on to single failures. That is no estimate.
    /// </summary>
    public virtual bool IsDegenerate(double[] x, ScaledHistory data) => false;

    /// <param name="history">What has been seen, on which some models' future depends; its frame is that of x.</param>
    public abstract FailureProcess CreateProcess(double[] x, FailureHistory history);

    public override string ToString() => Name;
}
