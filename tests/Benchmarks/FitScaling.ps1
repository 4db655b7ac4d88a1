# How the time and memory of ranking every default model grow with the failures, and how soon a long call can be stopped.
param([string] $Reference, [int] $Runs = 3)

# At k = 1 the truth is GoelOkumoto, an edge of many models, which is the hard case.
function New-History([double] $Failures, [double] $K) {
    $parameter = @{ a = $Failures / (1 - [math]::Exp(-[math]::Pow(2, $K))); b = 0.002; k = $K }
    Invoke-SrgmSimulation -Model Weibull -Parameter $parameter -End 1000
}

# Reading Mse makes each fit take its last pass over the data. Memory is all that was allocated, which bounds the peak.
function Measure-Ranking($Data) {
    $bytes, $watch = [GC]::GetTotalAllocatedBytes($true), [Diagnostics.Stopwatch]::StartNew()
    $null = ($Data | Invoke-SrgmFit -ThrottleLimit 1).Mse
    [pscustomobject] @{ Milliseconds = $watch.Elapsed.TotalMilliseconds; Megabytes = ([GC]::GetTotalAllocatedBytes($true) - $bytes) / 1MB }
}

$histories = foreach ($k in 1, 1.3) { 1e3, 1e4, 1e5, 1e6 | ForEach-Object { New-History $_ $k } }
for ($warming = [Diagnostics.Stopwatch]::StartNew(); $warming.Elapsed.TotalSeconds -lt 8) { $null = Measure-Ranking $histories[0] }

$last = $null
$(foreach ($data in $histories) {
        $now = (1..$Runs | ForEach-Object { Measure-Ranking $data } | Sort-Object Milliseconds)[[math]::Floor($Runs / 2)]
        [pscustomobject] @{
            Failures        = $data.FailureCount
            'Time (ms)'     = [int] $now.Milliseconds
            'Time factor'   = $last ? $now.Milliseconds / $last.Milliseconds : $null
            'Memory (MB)'   = $now.Megabytes
            'Memory factor' = $last ? $now.Megabytes / $last.Megabytes : $null
        }
        $last = $data.FailureCount -lt 5e5 ? $now : $null
    }) | Format-Table
'The first four rows are from Weibull with k = 1, and the last four with k = 1.3.'

# Stopping a pipeline is what Ctrl+C does. Each call is stopped at several moments, and the longest wait is shown.
$calls = '$args[0] | Invoke-SrgmFit', '$args[0] | Invoke-SrgmFit -Method LeastSquares', '$args[1] | Get-SrgmParameter',
    '$args[1] | Test-SrgmFit', '$args[1] | Get-SrgmForecast 100', '$args[0] | Measure-SrgmForecast'
$fit = $histories[-1] | Invoke-SrgmFit -Model Weibull
$calls | ForEach-Object {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument((Convert-Path "$PSScriptRoot/../../Srgm.psd1")).Invoke()
    $waits = foreach ($delay in 100, 400, 900, 2000) {
        $shell.Commands.Clear()
        $null = $shell.AddScript("while (`$true) { `$null = $_ }").AddArgument($histories[-1]).AddArgument($fit).BeginInvoke()
        Start-Sleep -Milliseconds $delay
        (Measure-Command { $shell.Stop() }).TotalMilliseconds
    }
    $shell.Dispose()
    [pscustomobject] @{
        'On a million failures' = $_.Substring($_.IndexOf('|') + 2)
        'Stops within (ms)'     = [int] ($waits | Measure-Object -Maximum).Maximum
    }
} | Format-Table
