// Learns the table of CourseRegression.csv from the trackers of a reference folder, and scores it with whole projects left out.
// Arguments: the reference folder, and the file to write.
using Srgm.Training;

const int Folds = 8;

MathNet.Numerics.Control.UseSingleThread();
var trackers = new Trackers(args[0]);
var backtest = Example.Backtest(args[0], trackers);
Lesson[] lessons = [.. backtest.Concat(Example.Spread(trackers)).SelectMany(Lesson.Of)];

// Projects are dealt to the folds back and forth in order of size. Each fold's table is learnt without its projects, and
// the last table with them all.
List<string> projects = [.. backtest.CountBy(example => example.Series.Project).OrderByDescending(size => size.Value).Select(size => size.Key)];
int FoldOf(Example example)
{
    int turn = projects.IndexOf(example.Series.Project) % (2 * Folds);
    return Math.Min(turn, (2 * Folds) - 1 - turn);
}

CourseRegression[] tables =
[
    .. Enumerable.Range(0, Folds + 1).AsParallel().AsOrdered()
        .Select(fold => Learner.Learn(lessons.Where(lesson => FoldOf(lesson.Example) != fold))),
];
File.WriteAllText(args[1], string.Join('\n', RegressionLayout.ToCsv(tables[Folds])) + "\n");

void Show(string name, IEnumerable<Example> examples, View view)
{
    var result = new Backtest(name, [.. examples.AsParallel().SelectMany(example => example.Cases(tables[FoldOf(example)], view))]);
    Console.WriteLine(
        $"{name}: {result.Cases.Count} cases, Error {result.Error:0.000}, Coverage {result.Coverage:0.0%}, "
            + $"Score {result.IntervalScore:0.00}, above Upper {result.Cases.Average(one => one.Observed > one.Forecast.Upper ? 1 : 0):0.0%}"
    );
}

Example[] releases = [.. backtest.Where(example => example.Series.IsRelease)];
foreach (var (view, label) in new[] { (View.Alone, "alone"), (View.Dates, "from dates only") })
{
    Show($"Every series {label}", backtest, view);
    Show("  Streams", backtest.Except(releases), view);
    Show("  Releases", releases, view);
    Show("  Releases at their first cut", releases.GroupBy(example => example.Series).Select(cuts => cuts.MinBy(one => one.Cut)!), view);
}

Show("Every series, and a release with its other versions", backtest, View.OtherVersions);
Show("  Releases", releases, View.OtherVersions);
