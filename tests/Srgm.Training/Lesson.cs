namespace Srgm.Training;

/// <summary>An example in one view, with its predictors worked out.</summary>
/// <param name="Weight">How much it counts in learning.</param>
internal sealed record Lesson(Example Example, PredictorValues Predictors, double Weight)
{
    // The same weights serve a series with its version column and without, so those two views share the example's weight.
    private const double DatesShare = 0.6;

    // A version column can mislead: a product may never change its number, and a release may be chosen by another column. So one
    // lesson in this many shows the wrong kind, and a long history can then outweigh the column.
    private const int MisledEvery = 12;

    /// <param name="index">The example's place among them all.</param>
    public static IEnumerable<Lesson> Of(Example example, int index)
    {
        var series = example.Series;
        Lesson From(FailureHistory known, double share) => new(example, new(new(known)), share * example.Weight);

        var alone = series.Before(example.Cut, View.Alone);
        yield return From(series.Before(example.Cut, View.Dates), DatesShare);
        yield return From(
            index % MisledEvery == 0
                ? alone with { SharedVersions = series.IsRelease ? [] : [new("1.0", double.PositiveInfinity)] }
                : alone with { SharedVersions = alone.SharedVersions ?? [] },
            1 - DatesShare
        );
        if (series.IsRelease)
        {
            yield return From(series.Before(example.Cut, View.OtherVersions), 1);
        }
    }
}
