# How long the predicting cmdlets take: the first call in a process, and the median of those that follow.
param([string] $Reference, [int] $Runs = 15)

. "$PSScriptRoot/statistics/Median.ps1"

function Measure-Call([string] $Case, [scriptblock] $Call, [int] $Repeats = $Runs) {
    $first, $later = 0..$Repeats | ForEach-Object { (Measure-Command $Call).TotalMilliseconds }
    [pscustomobject] @{ Case = $Case; 'First (ms)' = [int] $first; 'Later (ms)' = [int] (Get-Median $later) }
}

$WarningPreference = 'SilentlyContinue'
$sample = Import-FailureData -Sample ThirtyFailures739h
$data = $Reference ? (Import-FailureData "$Reference/data/musa/sys5.csv") : $sample
$fifth = $data.EndTime / 5
$goelOkumoto, $weibull = 'GoelOkumoto', 'Weibull' | ForEach-Object { $data | Invoke-SrgmFit -Model $_ }

# A hundred thousand intervals whose counts fall by a factor of e squared.
$million = (1..100000).ForEach({ [int] (23.2 * [math]::Exp(-2e-5 * $_)) }) | ConvertTo-FailureData -As Counts

"$($data.Name), $($data.FailureCount) failures; $([Environment]::ProcessorCount) cores"
@(
    Measure-Call 'Get-SrgmForecast, combined' { $data | Get-SrgmForecast $fifth }
    Measure-Call 'Get-MissionReliability, combined' { $data | Get-MissionReliability ($fifth / 100) }
    Measure-Call 'Test-SrgmRelease, combined' { $data | Test-SrgmRelease -Horizon $fifth -MaxFailures 100 }
    Measure-Call 'Get-SrgmReleaseTime, combined' { $data | Get-SrgmReleaseTime -Reliability 0.5 -MissionTime ($fifth / 50) }
    Measure-Call 'Get-SrgmForecast, GoelOkumoto fit' { $goelOkumoto | Get-SrgmForecast $fifth }
    Measure-Call 'Get-SrgmForecast, Weibull fit' { $weibull | Get-SrgmForecast $fifth }
    Measure-Call "Get-SrgmForecast, combined, $($million.FailureCount) failures" { $million | Get-SrgmForecast 20000 }
    Measure-Call 'Measure-SrgmForecast, combined' { $data | Measure-SrgmForecast -Model Combined } -Repeats 1
    Measure-Call 'Measure-SrgmForecast, every model, 30 failures' { $sample | Measure-SrgmForecast } -Repeats 1
) | Format-Table

if ($Reference -and ($peer = & "$PSScriptRoot/pysrat/Measure-Pysrat.ps1" "$Reference/data/musa/sys5.csv")) {
    'pysrat fits its eleven models to the same file in {0:0} ms' -f ($peer | Measure-Object Milliseconds -Sum).Sum
}
