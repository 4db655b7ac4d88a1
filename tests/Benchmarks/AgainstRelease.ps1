# This build beside a release's, whose Srgm.psd1 the environment variable SRGM_RELEASE names: speed, and the maxima found.
# Two builds cannot share a process, so they take turns in fresh ones. Times are the processor's, summed over threads.
param([string] $Reference, [int] $Runs = 3, [int] $SimulationsPerFit = 5)

if (-not $Reference -or -not $env:SRGM_RELEASE) { return 'Skipped: it needs -Reference and SRGM_RELEASE.' }

. "$PSScriptRoot/statistics/Median.ps1"

$builds = [ordered] @{ Release = Convert-Path -LiteralPath $env:SRGM_RELEASE; This = Convert-Path "$PSScriptRoot/../../Srgm.psd1" }
$musa = "$Reference/data/musa/*.csv"

function Invoke-Case([string] $Build, [string] $Case, [string] $Files) {
    # A wildcard in an argument of its own would be expanded on the way.
    $quoted = "$PSScriptRoot/release/Measure-Build.ps1", $builds[$Build], $Case, $Files | ForEach-Object { "'$($_.Replace("'", "''"))'" }
    & $env:SRGM_PWSH -NoProfile -NonInteractive -Command "& $quoted" | ConvertFrom-Json
    if ($LASTEXITCODE) { throw "$Case failed for $($builds[$Build]); its messages are above." }
}

function Compare-Time([string] $Case, [string[]] $Labels, [string] $Files, [int] $Rounds = $Runs) {
    $pairs = 1..$Rounds | ForEach-Object { @{ Release = Invoke-Case Release $Case $Files; This = Invoke-Case This $Case $Files } }
    foreach ($i in 0, 1) {
        [pscustomobject] @{
            Case           = $Labels[$i]
            'Release (ms)' = [int] (Get-Median $pairs.ForEach({ $_.Release[$i] }))
            'This (ms)'    = [int] (Get-Median $pairs.ForEach({ $_.This[$i] }))
            Ratio          = Get-Median $pairs.ForEach({ $_.Release[$i] / $_.This[$i] })
        }
    }
}

function Compare-Likelihood([string] $Label, [string] $Files) {
    $found = @{}
    Invoke-Case This Likelihood $Files | ForEach-Object { $found["$($_.DataName) $($_.Model)"] = $_.LogLikelihood }
    $leads = Invoke-Case Release Likelihood $Files |
        ForEach-Object { ($found["$($_.DataName) $($_.Model)"] ?? [double]::NegativeInfinity) - $_.LogLikelihood }
    '{0}: of {1} log-likelihoods, {2} are more than 0.001 below the release''s and {3} above' -f
        $Label, $leads.Count, $leads.Where({ $_ -lt -0.001 }).Count, $leads.Where({ $_ -gt 0.001 }).Count
}

$million = Join-Path ([IO.Path]::GetTempPath()) "srgm-million-$PID.csv"
Set-Content $million (@('T,FC') + (1..100000).ForEach({ "$_,$([int] (23.2 * [math]::Exp(-2e-5 * $_)))" }))
@(
    Compare-Time Start 'Start, import, and fit one model', 'The same, and then every default' -Rounds (3 * $Runs)
    Compare-Time Rank 'Rank the defaults on Musa''s files, first', 'The same, later' $musa
    Compare-Time Backtest 'Measure-SrgmForecast on 30 failures, first', 'The same, later'
    Compare-Time Forecast 'Forecast from 30 failures, first', 'The same, later'
    Compare-Time Forecast 'Forecast from 831 failures, first', 'The same, later' "$Reference/data/musa/sys5.csv"
    Compare-Time Forecast 'Forecast from a tracker of 5,587, first', 'The same, later' "$Reference/data/trackers/spear/hdfs.csv"
    Compare-Time Forecast 'Forecast from a million, first', 'The same, later' $million
) | Format-Table
Remove-Item -LiteralPath $million

Compare-Likelihood 'Musa''s files' $musa
$folder = [IO.Directory]::CreateTempSubdirectory()
try {
    $fits = 'ThirtyFailures739h', 'AttSystemT' | ForEach-Object { Import-FailureData -Sample $_ } | Invoke-SrgmFit
    $histories = ($fits | Invoke-SrgmSimulation -Count $SimulationsPerFit -WarningAction Ignore).Where({ $_.FailureCount -gt 5 })
    foreach ($history in $histories) {
        $counts = [int[]]::new(15)
        $history.Times.ForEach({ $counts[[math]::Ceiling($counts.Length * $_ / $history.EndTime) - 1]++ })
        Set-Content "$folder/$($history.Name) times.csv" (@('FailureTime') + $history.Times.ForEach({ "$_" }))
        Set-Content "$folder/$($history.Name) counts.csv" (@('T,FC') + (1..$counts.Length).ForEach({ "$_,$($counts[$_ - 1])" }))
    }
    Compare-Likelihood 'Simulated from each model' "$folder/*.csv"
}
finally {
    $folder.Delete($true)
}
