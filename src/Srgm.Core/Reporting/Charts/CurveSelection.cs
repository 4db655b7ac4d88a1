using Srgm.Core.Estimation;

namespace Srgm.Core.Reporting;

internal sealed record Curve(Fit Fit, string Label, Pen Pen);

/// <summary>The fits that a chart draws, each curve once.</summary>
/// <param name="Remarks">Sentences for the chart's note on what a reader would miss, or should doubt; empty if nothing.</param>
internal sealed record CurveSelection(IReadOnlyList<Curve> Drawn, string Remarks)
{
    // Of the default models, up to three are drawn, from among the best six: lower down, odd curves would stand in for good ones.
    private const int ByDefault = 3,
        Candidates = 6;

    // As a share of a curve's height. Chosen fits are merged only if they are one curve, but default models if they look alike.
    private const double Alike = 0.02;

    /// <param name="warn">Told when a fit that the user chose is left out.</param>
    /// <param name="needs">What the chart needs of a fit, and why one that lacks it is left out, to follow "Not drawn, ".</param>
    /// <param name="withIntervals">Merges no chosen fits: two that share a curve still differ in their intervals.</param>
    public static CurveSelection Of(
        DataWithFits subject,
        WorkMonitor monitor,
        Action<string> warn,
        (Func<Fit, bool> Test, string Lack)? needs = null,
        bool withIntervals = false
    )
    {
        bool chosen = subject.ChosenFits.Count > 0;
        Fit[] fits = chosen ? [.. subject.ChosenFits] : [.. subject.Ranked(monitor).Select(ranked => ranked.Fit)];
        Fit[] usable = [.. fits.Where(fit => needs?.Test(fit) ?? true)];
        var groups =
            !chosen ? EqualCurves.Group(usable.Take(Candidates), Alike)
            : withIntervals ? [.. usable.Select(fit => new List<Fit> { fit })]
            : EqualCurves.Group(usable);
        int room = chosen ? Pen.Series.Count : ByDefault;
        Curve[] drawn = [.. groups.Take(room).Zip(Pen.Series, (same, pen) => new Curve(same[0], Label(same, fits, chosen), pen))];

        string omitted = "";
        if ((chosen ? fits : fits.Take(1)).Except(usable).ToList() is { Count: > 0 } missed)
        {
            omitted += $" Not drawn, {needs?.Lack}: {FitWording.Names(missed)}{(chosen ? "" : ", which comes first")}.";
        }

        if (chosen && groups.Count > room)
        {
            omitted += $" Only the first {room} of {groups.Count} curves are drawn.";
        }

        if (chosen && omitted.Length > 0 && drawn.Length > 0)
        {
            warn($"{subject.Data.Name}:{omitted}");
        }

        return new(drawn, omitted + Doubts(drawn.Select(curve => curve.Fit), withIntervals));
    }

    // Bursts make intervals too narrow, and leave a curve as good as it was.
    private static string Doubts(IEnumerable<Fit> drawn, bool withIntervals) =>
        string.Concat(
            drawn
                .Where(fit => fit.Doubts is [var gravest, ..] && (withIntervals || gravest.Kind != FitDoubtKind.Bursts))
                .GroupBy(FitWording.Doubt)
                .Select(reason => $" In doubt ({reason.Key}): {FitWording.Names(reason)}.")
        );

    private static string Label(List<Fit> sameCurve, Fit[] all, bool chosen)
    {
        var fit = sameCurve[0];
        string name = FitWording.Name(fit, all);
        var otherModels = sameCurve.FindAll(other => other.Model.Name != fit.Model.Name);
        if (chosen && otherModels.Count > 0)
        {
            return $"{name} (same curve: {FitWording.Names(otherModels)})";
        }

        // Where the limit is the model itself with some value, that value is enough.
        return fit.ReducesTo is { } limit ? $"{name} ({$"as {limit}".Replace($"as {fit.Model.Name} ", "")})" : name;
    }
}
