using Srgm.Core.Data;
using Srgm.Core.Models;
using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Tests.Numerics;

public class FormulaTests
{
    // Each with its first and second derivative, worked out by hand.
    private static readonly Dictionary<string, (Func<Term, Term> Function, Func<double, double[]> Expected)> Functions = new()
    {
        ["quotient"] = (x => -x / (1 + (x * x)), x => [-x / (1 + (x * x)), ((x * x) - 1) / Math.Pow(1 + (x * x), 2), 2 * x * (3 - (x * x)) / Math.Pow(1 + (x * x), 3)]),
        ["logarithms"] = (x => Log(x) - Log1p(x), x => [Math.Log(x / (1 + x)), 1 / (x * (1 + x)), Math.Pow(1 + x, -2) - Math.Pow(x, -2)]),
        ["exponentials"] = (x => Exp(-x) - Expm1(2 * x), x => [Math.Exp(-x) + 1 - Math.Exp(2 * x), -Math.Exp(-x) - (2 * Math.Exp(2 * x)), Math.Exp(-x) - (4 * Math.Exp(2 * x))]),
        ["branches"] = (x => IfLess(-x, -1, -x * x, -Abs(x - 2)), x => x > 1 ? [-x * x, -2 * x, -2] : [x - 2, 1, 0]),
        ["LogAddExp"] = (x => LogAddExp(x, -x), x => [Math.Log(2 * Math.Cosh(x)), Math.Tanh(x), Math.Pow(Math.Cosh(x), -2)]),
        ["MeanDecay"] = (x => x * MeanDecay(x), x => [1 - Math.Exp(-x), Math.Exp(-x), -Math.Exp(-x)]),
        ["SecondDecay"] = (x => x * SecondDecay(0, x), x => [x + Math.Exp(-x) - 1, 1 - Math.Exp(-x), Math.Exp(-x)]),

        // P(2, x) = 1 − (1 + x)·e^−x.
        ["gamma"] = (x => Exp(new GammaTail(2).LogMass(-Interval.FarLog, Log(x))), x => [1 - ((1 + x) * Math.Exp(-x)), x * Math.Exp(-x), (1 - x) * Math.Exp(-x)]),
    };

    public static TheoryData<string> Names => [.. Functions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_and_derivatives_are_those_of_calculus(string name)
    {
        var graph = new TermGraph();
        Term[] x = graph.Arguments(1);
        var value = Functions[name].Function(x[0]);
        var formula = new Formula(graph, [value, .. Derivatives.Of(value, x)]);
        foreach (double at in new[] { 1e-4, 0.01, 0.7, 1.5, 6 })
        {
            double[] results = new double[3];
            formula.Evaluate([at], [], results);
            Assert.All(Functions[name].Expected(at).Zip(results), pair => Assert.Equal(pair.First, pair.Second, 1e-11 * (1 + Math.Abs(pair.First))));
            Assert.Equal(results[0], Functions[name].Function(at).Number, 1e-13 * (1 + Math.Abs(results[0])));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(Formula.Block)]
    [InlineData(Formula.Block + 1)]
    [InlineData(1001)]
    public void Every_row_is_read_once_however_the_blocks_fall(int rows)
    {
        double[] times = [.. Enumerable.Range(1, rows).Select(i => (double)i)], each = new double[rows], total = new double[1];
        ColumnTable[] tables = [PointTable.Of(times, ReferenceFrame.Of(FailureHistory.FromTimes("unit", [1])))];
        var graph = new TermGraph();
        var (factor, (t, weight)) = (graph.Argument(), PointTable.Row(graph, 0));

        new Formula(graph, Sum(weight, (factor * t.Time) - 1) / 2).Evaluate([2], tables, total);
        new Formula(graph, factor * t.Time).Evaluate([3], tables, each);

        Assert.Equal(rows * rows / 2.0, total[0]);
        Assert.Equal(times.Select(time => 3 * time), each);
    }
}
