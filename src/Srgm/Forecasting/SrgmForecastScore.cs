using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>How well one model would have forecast a data set's own past.</summary>
public sealed class SrgmForecastScore
{
    internal SrgmForecastScore(FailureHistory data, Backtest backtest, Prequential? steps)
    {
        (DataName, Model, Cases) = (data.Name, backtest.Model, backtest.Cases.Count);
        (Error, Bias, Coverage, IntervalScore) = (backtest.Error, backtest.Bias, backtest.Coverage, backtest.IntervalScore);
        (PrequentialLogLikelihood, UPlotDistance, YPlotDistance) = (
            steps?.LogLikelihood,
            steps?.UPlotDistance,
            steps?.YPlotDistance
        );
    }

    public string DataName { get; }

    public string Model { get; }

    public int Cases { get; }

    public double Error { get; }

    public double Bias { get; }

    public double Coverage { get; }

    public double IntervalScore { get; }

    public double? PrequentialLogLikelihood { get; }

    public double? UPlotDistance { get; }

    public double? YPlotDistance { get; }
}
