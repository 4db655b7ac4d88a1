# The slowest calls on 100 failures or fewer: each cmdlet that searches or simulates, on awkward data, by each method. The models
# are the curve with the most parameters and the costliest model of gaps, unless -Model names others.
param([string] $Reference, [string[]] $Model = @('PhamZhang', 'LittlewoodVerrall'), [string] $DataName = '*')

$WarningPreference = $ProgressPreference = 'SilentlyContinue'
$random = [random]::new(1)

function New-Times([string] $Name, [int] $Count, [scriptblock] $Quantile) {
    1..$Count | ForEach-Object { & $Quantile $random.NextDouble() } | Sort-Object | ConvertTo-FailureData -As FailureTimes -Name $Name
}

function New-Weeks([int] $Activities) {
    $columns = 1..$Activities | ForEach-Object { "Hours$_" }
    $rows = foreach ($count in 1, 1, 2, 1, 8, 9, 6, 7, 4, 3, 0, 4, 1, 0, 2, 2, 3) {
        $row = [ordered] @{ Failures = $count }
        $columns.ForEach({ $row[$_] = $random.Next(1, 40) })
        [pscustomobject] $row
    }
    $rows | ConvertTo-FailureData -CountProperty Failures -As Counts -EffortProperty $columns -Name "17 weeks, effort in $Activities"
}

function Measure-Call([string] $Call, [string] $Case, [scriptblock] $Work) {
    $process = [Diagnostics.Process]::GetCurrentProcess()
    $before = $process.TotalProcessorTime
    $elapsed = Measure-Command { & $Work }
    $process.Refresh()
    [pscustomobject] @{
        Call            = $Call
        Case            = $Case
        'Time (s)'      = $elapsed.TotalSeconds
        'Processor (s)' = ($process.TotalProcessorTime - $before).TotalSeconds
    }
}

$sets = @(
    Import-FailureData -Sample ThirtyFailures739h
    New-Times '100 with growth' 100 { param($u) - [math]::Log(1 - 0.9 * $u) }
    New-Times '100 tied' 100 { param($u) [math]::Ceiling(20 * $u * $u) }
    New-Times '60 in a burst' 60 { param($u) $u -lt 0.8 ? 50 + $u : 400 * $u }
    0..999 | ForEach-Object { [int] ($random.NextDouble() -lt 0.15 * [math]::Exp(-$_ / 800)) } |
        ConvertTo-FailureData -As Counts -Name '1,000 sparse days'
    1, 3 | ForEach-Object { New-Weeks $_ }
) | Where-Object Name -Like $DataName

$report = Join-Path ([IO.Path]::GetTempPath()) "srgm-slowest-$PID.html"
$calls = foreach ($data in $sets) {
    Measure-Call 'Measure-SrgmForecast' $data.Name { $data | Measure-SrgmForecast }
    foreach ($method in 'MaximumLikelihood', 'LeastSquares') {
        $case = "$($data.Name), $method"
        Measure-Call 'Invoke-SrgmFit' $case { $data | Invoke-SrgmFit -Method $method }
        Measure-Call 'Invoke-SrgmFit -RankBy Forecast' $case { $data | Invoke-SrgmFit -Method $method -RankBy Forecast }
        foreach ($fit in $data | Invoke-SrgmFit -Model $Model -Method $method -ErrorAction Ignore) {
            $case = "$($data.Name), $method, $($fit.Model)"
            Measure-Call 'Get-SrgmForecast' $case { $fit | Get-SrgmForecast -Horizon ($fit.EndTime / 5) }
            Measure-Call 'Get-SrgmReleaseTime' $case { $fit | Get-SrgmReleaseTime -Horizon ($fit.EndTime / 5) -MaxFailures 1 }
            Measure-Call 'Get-SrgmParameter' $case { $fit | Get-SrgmParameter }
            Measure-Call 'Test-SrgmFit' $case { $fit | Test-SrgmFit }
            Measure-Call 'Export-SrgmReport' $case { $fit | Export-SrgmReport -Path $report }
        }
    }
}
Remove-Item -LiteralPath $report

foreach ($withEffort in $false, $true) {
    "The slowest of each call $($withEffort ? 'with' : 'without') effort, on $([Environment]::ProcessorCount) cores"
    $calls | Where-Object { ($_.Case -like '*effort*') -eq $withEffort } | Group-Object Call |
        ForEach-Object { $_.Group | Sort-Object 'Processor (s)' -Bottom 1 } | Format-Table | Out-String -Width 130
}
