# The trackers that record resolution and hold unfixed bugs too, cut every 90 days from the day after their 20th report.
param([string] $Reference)

BeforeAll {
    $WarningPreference = 'SilentlyContinue'
    . "$PSScriptRoot/scores/Backtest.ps1"

    $streams = (Import-Csv "$Reference/data/trackers/index.csv").Where({ $_.Kind -eq 'stream' -and $_.Selection -notlike 'fixed*' })
    $cases = foreach ($stream in $streams) {
        $path = "$Reference/data/trackers/$($stream.Series).csv"
        $rows = Import-Csv $path
        if (-not $rows[0].psobject.Properties['Resolved']) { continue }

        # The true count comes from the file's text, in which dates sort as they read.
        [string[]] $opened = $rows.Created
        [string[]] $resolved = foreach ($row in $rows) { if ($row.Resolved) { $row.Resolved -gt $row.Created ? $row.Resolved : $row.Created } }
        $data = Import-FailureData $path -TimeColumn Created -End $stream.End
        for ($cut = ([datetime] $opened[19]).AddDays(1); $cut.AddDays(90) -le $stream.End; $cut = $cut.AddDays(90)) {
            foreach ($backlog in $data | Select-FailureData -Until $cut | Get-SrgmBacklog -Horizon 30d, 90d) {
                $day = $backlog.Date.ToString('yyyy-MM-dd')
                $open = @($opened -lt $day).Count - @($resolved -lt $day).Count
                $noChange = Get-CaseScore $open $backlog.OpenCount
                Get-CaseScore $open $backlog.MedianOpen $backlog.Lower $backlog.Upper |
                    Add-Member -NotePropertyMembers @{ Horizon = $backlog.Horizon; NoChange = $noChange.Error } -PassThru
            }
        }
    }
}

Describe 'The backlog forecast at <_> days' -ForEach 30, 90 {
    BeforeAll {
        $horizon, $mean = $_, @{}
        $these = $cases.Where({ $_.Horizon -eq $horizon })
        $these | Measure-Object Error, NoChange, Coverage -Average | ForEach-Object { $mean[$_.Property] = $_.Average }
        Write-Host ('Backlog, {0} days, {1} cases: Error {2:0.000}, no change {3:0.000}, Coverage {4:0.0%}' -f
            $horizon, $these.Count, $mean.Error, $mean.NoChange, $mean.Coverage)
    }

    It 'has a smaller error than no change' {
        $mean.Error | Should -BeLessThan $mean.NoChange
    }

    It 'covers between 85% and 97%' {
        $mean.Coverage | Should -BeGreaterOrEqual 0.85
        $mean.Coverage | Should -BeLessOrEqual 0.97
    }
}
