using MathNet.Numerics.LinearAlgebra;

namespace Srgm.Training;

/// <summary>Learns the table by Gauss-Newton steps on the <see cref="Losses"/>, with a ridge.</summary>
internal static class Learner
{
    private const double Nudge = 1e-5,
        LongestStep = 1;

    // The losses overstate their curvature about twofold, so a plain step would go only part of the way.
    private const double Stride = 1.6;

    // The first steps are far from the answer, and each reads only one part of the lessons.
    private const int RoughSteps = 15,
        RoughParts = 5,
        FineSteps = 8;

    private static readonly int Terms = Enum.GetValues<CourseTerm>().Length;

    public static CourseRegression Learn(IEnumerable<Lesson> lessons)
    {
        var table = RegressionLayout.Start();
        foreach (var group in lessons.GroupBy(lesson => lesson.Predictors.HasOtherVersions))
        {
            var cells = RegressionLayout.Cells(withOtherVersions: group.Key);
            for (int step = 0; step < RoughSteps + FineSteps; step++)
            {
                int parts = step < RoughSteps ? RoughParts : 1;
                var part = group.Where((_, i) => i % parts == step % parts);
                Improve(table, cells, part.Select(lesson => lesson with { Weight = parts * lesson.Weight }));
            }
        }

        return table;
    }

    private static void Improve(CourseRegression table, Cell[] cells, IEnumerable<Lesson> lessons)
    {
        var information = Matrix<double>.Build.DenseDiagonal(cells.Length, cells.Length, i => Ridge(cells[i]));
        var pull = Vector<double>.Build.Dense(cells.Length, i => -Ridge(cells[i]) * table.Rows[cells[i].Row][(int)cells[i].Predictor]);

        // Every weight acts through its row's sum, so nudging the row's constant gives the slope for them all.
        var nudged = cells.Select(cell => cell.Row).Distinct().ToDictionary(row => row, row => Nudged(table, row));
        foreach (var (example, predictors, weight) in lessons)
        {
            var course = table.CourseOf(predictors);
            var rows = nudged.ToDictionary(row => row.Key, row => row.Value.CourseOf(predictors).Terms);
            var slopes = Matrix<double>.Build.Dense(
                cells.Length,
                Terms,
                (i, term) => (rows[cells[i].Row][term] - course.Terms[term]) / Nudge * predictors[cells[i].Predictor]
            );
            var (byTerm, curvature) = LossByTerm(course, example, weight);
            pull += slopes * byTerm;
            information += (slopes * curvature).TransposeAndMultiply(slopes);
        }

        var change = Stride * information.Solve(pull);
        change /= Math.Max(1, change.AbsoluteMaximum() / LongestStep);
        foreach (var (i, (row, predictor)) in cells.Index())
        {
            table.Rows[row][(int)predictor] += change[i];
        }
    }

    // Thousands of cuts come from a few dozen projects, so a predictor must earn its weight. Constants and the share are left free.
    private static double Ridge(Cell cell) =>
        cell.Predictor == Predictor.Constant || CourseRegression.RowNames[cell.Row] == CourseRegression.ShareRow ? 1 : 80;

    private static (Vector<double> Pull, Matrix<double> Curvature) LossByTerm(TrackerCourse course, Example example, double weight)
    {
        TrackerCourse[] courses = [.. Enumerable.Range(0, Terms).Select(term => Nudged(course, term)), course];
        double[][][] means = [.. courses.Select(one => Losses.Means(one, example.Outcomes.Select(outcome => outcome.Days)))];
        var pull = Vector<double>.Build.Dense(Terms);
        var curvature = Matrix<double>.Build.Dense(Terms, Terms);
        foreach (var (i, (days, observed)) in example.Outcomes.Index())
        {
            foreach (var loss in Losses.Near(means[Terms][i], course.Bursts.VarianceOver(days), observed))
            {
                double[] values = [.. courses.Select((one, term) => loss.Value(means[term][i], one.Bursts.VarianceOver(days)))];
                var slope = Vector<double>.Build.Dense(Terms, term => (values[term] - values[Terms]) / Nudge);
                pull += weight * loss.Pull * slope;
                curvature += weight * loss.Curvature * slope.OuterProduct(slope);
            }
        }

        return (pull, curvature);
    }

    private static CourseRegression Nudged(CourseRegression table, int row) =>
        new([.. table.Rows[..row], [table.Rows[row][0] + Nudge, .. table.Rows[row][1..]], .. table.Rows[(row + 1)..]]);

    private static TrackerCourse Nudged(TrackerCourse course, int term) =>
        course with { Terms = [.. course.Terms[..term], course.Terms[term] + Nudge, .. course.Terms[(term + 1)..]] };
}
