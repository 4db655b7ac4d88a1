# How much of the combined forecast's backtest is owed to choosing its constants on the same data. Each of Musa's projects is
# forecast with the constants that do best on the other fifteen. No cmdlet offers other constants, so this reaches into the core.
param([string] $Reference)

if (-not $Reference) { return 'This needs -Reference.' }

$inside = [Reflection.BindingFlags] 'Instance, NonPublic'
$cases = foreach ($case in Import-Csv "$Reference/reference/backtest.csv") {
    $seen = Import-FailureData "$Reference/data/musa/$($case.Data).csv" | Select-FailureData -Until $case.Cut
    $history = [Srgm.FailureData].GetProperty('History', $inside).GetValue($seen)
    @{ Project = $case.Data -replace 'g$'; History = $history; Horizon = [double] $case.Horizon; Observed = [math]::Log(1 + $case.Observed) }
}
$core = $history.GetType().Assembly
$priorType, $forecastType = $core.GetType('Srgm.Core.Forecasting.CombinedPrior'), $core.GetType('Srgm.Core.Forecasting.CombinedForecast')
$failures = $forecastType.GetMethod('Failures', [type[]] ([double], [double]))

function Measure-Prior([double[]] $Constants) {
    $prior = $priorType.GetConstructors()[0].Invoke([object[]] $Constants)
    foreach ($case in $cases) {
        $forecast = $forecastType.GetConstructors()[0].Invoke(@($case.History, $prior))
        $counts = $failures.Invoke($forecast, @($case.Horizon, 0.9))
        $median, $lower, $upper = foreach ($count in $counts.Median, $counts.Lower, $counts.Upper) { [math]::Log(1 + $count) }
        $miss = [math]::Max(0.0, $lower - $case.Observed) + [math]::Max(0.0, $case.Observed - $upper)
        [pscustomobject] @{
            Constants = "$Constants"; Project = $case.Project
            Error = [math]::Abs($median - $case.Observed); Coverage = [int] ($miss -eq 0); IntervalScore = $upper - $lower + 20 * $miss
        }
    }
}

$results = foreach ($decay in 0, 0.25, 0.5) {
    foreach ($drift in 0.2, 0.3, 0.45) {
        foreach ($curveShare in 0.1, 0.25, 0.5) {
            foreach ($hedge in 0.25, 0.5, 1) { Measure-Prior $decay, $drift, $curveShare, $hedge }
        }
    }
}
$settings = $results | Group-Object Constants

$leftOut = foreach ($project in $cases.Project | Select-Object -Unique) {
    $best = $settings | Sort-Object { ($_.Group.Where({ $_.Project -ne $project }) | Measure-Object Error -Sum).Sum } -Top 1
    $best.Group.Where({ $_.Project -eq $project })
}
$errors = $settings.ForEach({ ($_.Group | Measure-Object Error -Average).Average }) | Measure-Object -Minimum -Maximum

'Projects left out: Error {0:0.000}, Coverage {1:0.0%}, IntervalScore {2:0.00}' -f
    ($leftOut | Measure-Object Error, Coverage, IntervalScore -Average).Average
'Error over all {0} settings: {1:0.000} to {2:0.000}' -f $settings.Count, $errors.Minimum, $errors.Maximum
