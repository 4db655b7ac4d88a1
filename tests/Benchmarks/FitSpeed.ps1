# pysrat's eleven models on Musa's 32 files: through Invoke-SrgmFit, warm and on one thread, and by pysrat if it is installed.
param([string] $Reference, [int] $Runs = 9)

if (-not $Reference) { return 'Skipped: it needs -Reference.' }

. "$PSScriptRoot/statistics/Median.ps1"

function Get-Sum([double[]] $Values) { [Linq.Enumerable]::Sum($Values) }

function Measure-Fit($Data, [hashtable] $Arguments) {
    Get-Median $(foreach ($run in 1..$Runs) {
            $watch = [Diagnostics.Stopwatch]::StartNew()
            $null = $Data | Invoke-SrgmFit @Arguments
            $watch.Elapsed.TotalMilliseconds
        })
}

$files = Convert-Path "$Reference/data/musa/*.csv"
$sets = Import-FailureData -LiteralPath $files
$models = 'exp', 'gamma', 'pareto', 'tnorm', 'lnorm', 'tlogis', 'llogis', 'txvmax', 'lxvmax', 'txvmin', 'lxvmin'
$cold = Measure-Command { $fits = $sets | Invoke-SrgmFit -Model $models -ThrottleLimit 1 }

# .NET recompiles hot code in the background, which takes a few seconds.
for ($warming = [Diagnostics.Stopwatch]::StartNew(); $warming.Elapsed.TotalSeconds -lt 8) {
    $null = $sets | Invoke-SrgmFit -Model $models -ThrottleLimit 1
    $null = $sets.ForEach({ $_ | Invoke-SrgmFit -Model exp -ThrottleLimit 1 })
}

$together = Measure-Fit $sets @{ Model = $models; ThrottleLimit = 1 }
$ours = foreach ($fit in $fits) {
    $data = $sets.Where({ $_.Name -eq $fit.DataName })[0]
    [pscustomobject] @{ Fit = $fit; Model = $fit.Model; Milliseconds = Measure-Fit $data @{ Model = $fit.Model; ThrottleLimit = 1 } }
}

"$($fits.Count) fits, the median of $Runs runs; $([Environment]::ProcessorCount) cores"
'First call in the process, one thread: {0:0} ms' -f $cold.TotalMilliseconds
'In one call, one thread: {0:0} ms' -f $together
'In one call, every core: {0:0} ms' -f (Measure-Fit $sets @{ Model = $models })
'A call for each fit: {0:0} ms; the median fit {1:0.000} ms' -f (Get-Sum $ours.Milliseconds), (Get-Median $ours.Milliseconds)
'Every default model on the same files, one thread: {0:0} ms' -f (Measure-Fit $sets @{ ThrottleLimit = 1 })

$theirs = & "$PSScriptRoot/pysrat/Measure-Pysrat.ps1" $files
if (-not $theirs) { return }

$pairs = foreach ($row in $ours) {
    $peer = $theirs.Where({ $_.DataName -eq $row.Fit.DataName -and $_.Model -eq $row.Model })[0]
    [pscustomobject] @{ Model = $row.Model; Srgm = $row.Milliseconds; Pysrat = $peer.Milliseconds; Lead = $row.Fit.LogLikelihood - $peer.LogLikelihood }
}

$pairs | Group-Object Model | Format-Table @(
    @{ Label = 'Model'; Expression = 'Name' }
    @{ Label = 'Srgm (ms)'; Expression = { Get-Sum $_.Group.Srgm }; FormatString = '0.0' }
    @{ Label = 'pysrat (ms)'; Expression = { Get-Sum $_.Group.Pysrat }; FormatString = '0' }
    @{ Label = 'Ratio'; Expression = { (Get-Sum $_.Group.Pysrat) / (Get-Sum $_.Group.Srgm) }; FormatString = '0' }
)
$total = Get-Sum $pairs.Pysrat
'pysrat: {0:0} ms; the median fit {1:0.0} ms' -f $total, (Get-Median $pairs.Pysrat)
'Ratio in one call: {0:0} (target: 100 or more); with a call for each fit: {1:0}' -f ($total / $together), ($total / (Get-Sum $pairs.Srgm))
'Ratio of the median fits: {0:0}; median of the ratios: {1:0}' -f
    ((Get-Median $pairs.Pysrat) / (Get-Median $pairs.Srgm)), (Get-Median $pairs.ForEach({ $_.Pysrat / $_.Srgm }))
'More than 0.01 below the other in log-likelihood: pysrat {0} times, Srgm {1}' -f
    $pairs.Where({ $_.Lead -gt 0.01 }).Count, $pairs.Where({ $_.Lead -lt -0.01 }).Count
