using Srgm.Core.Data;

namespace Srgm.Core.Tests.Models;

public class GapProcessTests
{
    private static readonly FailureHistory Data = FailureHistory.FromTimes("four", [1, 3, 6, 10], 12);

    [Fact]
    public void Reliability_is_the_survival_of_the_gap_that_is_under_way()
    {
        Close.To(Math.Exp(-0.05 * 6 * 3), Data.Given("JelinskiMoranda", "n0=10 phi=0.05").Process.Reliability(12, 3), 1e-12);
        Close.To(Math.Exp(-0.8 * Math.Pow(0.7, 4) * 3), Data.Given("Geometric", "d=0.8 k=0.7").Process.Reliability(12, 3), 1e-12);

        // ψ(5) = 7, and the gap has already lasted 2.
        Close.To(Math.Pow(9.0 / 12, 2.5), Data.Given("LittlewoodVerrall", "alpha=2.5 beta0=2 beta1=1").Process.Reliability(12, 3), 1e-12);
    }

    [Fact]
    public void The_geometric_future_agrees_with_the_equations_of_its_birth_process()
    {
        double[] chance = new double[60];
        chance[0] = 1;
        static double Rate(int more) => 0.8 * Math.Pow(0.7, 4 + more);
        for (int step = 0; step < 20_000; step++)
        {
            for (int more = chance.Length - 1; more >= 0; more--)
            {
                chance[more] += 1e-3 * ((more == 0 ? 0 : Rate(more - 1) * chance[more - 1]) - (Rate(more) * chance[more]));
            }
        }

        var process = Data.Given("Geometric", "d=0.8 k=0.7").Process;
        Close.To(chance.Select((p, more) => p * more).Sum(), process.ExpectedFailures(12, 32), 0.01);
        Close.To(chance.Select((p, more) => p * Math.Exp(-3 * Rate(more))).Sum(), process.Reliability(32, 3), 0.01);
    }
}
