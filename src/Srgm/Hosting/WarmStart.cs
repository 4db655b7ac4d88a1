using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Hosting;

/// <summary>
/// Makes a small fit on a spare core and throws it away. Nearly all the time of a first fit goes on compiling the code, and
/// this lets that happen while PowerShell finishes the import. A failure here is ignored: the real fit will report it.
/// </summary>
internal static class WarmStart
{
    public static void Begin()
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Run(Fit);
        }
    }

    private static void Fit()
    {
        var data = FailureHistory.FromTimes(nameof(WarmStart), [1, 2, 4, 8, 16, 32]);
        ModelChoice choice = new(ModelCatalog.Find(nameof(GoelOkumoto)), Named: true);
        var batch = new FitBatch(data, [choice], FitOptions.Default, WorkMonitor.None);
        batch.Run(0);
        batch.Result();
    }
}
