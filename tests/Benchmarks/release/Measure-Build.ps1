# One build's side of the comparison: the processor time of a case, first in a fresh process and then again, as JSON.
param([string] $Manifest, [ValidateSet('Start', 'Rank', 'Backtest', 'Forecast', 'Likelihood')] [string] $Case, [string] $Files)

$ErrorActionPreference, $WarningPreference, $ProgressPreference = 'Stop', 'SilentlyContinue', 'SilentlyContinue'

function Get-ProcessorTime { [Diagnostics.Process]::GetCurrentProcess().TotalProcessorTime.TotalMilliseconds }

function Measure-Call([scriptblock] $Call) {
    $before = Get-ProcessorTime
    $null = & $Call
    (Get-ProcessorTime) - $before
}

Import-Module $Manifest
$data = $Files ? (Import-FailureData $Files) : (Import-FailureData -Sample ThirtyFailures739h)
$result = switch ($Case) {
    Start { $null = $data | Invoke-SrgmFit -Model GoelOkumoto; Get-ProcessorTime; $null = $data | Invoke-SrgmFit; Get-ProcessorTime }
    Rank { 1..4 | ForEach-Object { Measure-Call { $data | Invoke-SrgmFit -ThrottleLimit 1 } } | Select-Object -First 1 -Last 1 }
    Backtest { 1..3 | ForEach-Object { Measure-Call { $data | Measure-SrgmForecast } } | Select-Object -First 1 -Last 1 }
    Forecast {
        $times = 0..40 | ForEach-Object { Measure-Call { $data | Get-SrgmForecast ($data.EndTime / 10) } }
        $times[0], ($times[1..40] | Measure-Object -Average).Average
    }
    Likelihood { $data | Invoke-SrgmFit -ErrorAction SilentlyContinue | Select-Object DataName, Model, LogLikelihood }
}
ConvertTo-Json @($result) -Compress
