# Musa's 32 files, each cut at 40%, 60% and 80% of its length, with a forecast of the next 20%.
param([string] $Reference)

Describe 'The combined forecast on the 96 reference cases' {
    BeforeAll {
        function Get-Log([double] $Failures) { [math]::Log(1 + $Failures) }

        $cases = foreach ($case in Import-Csv "$Reference/reference/backtest.csv") {
            $seen = Import-FailureData "$Reference/data/musa/$($case.Data).csv" | Select-FailureData -Until $case.Cut
            $forecast = $seen | Get-SrgmForecast -Horizon $case.Horizon -WarningAction SilentlyContinue
            $observed, $median, $lower, $upper = $case.Observed, $forecast.MedianFailures, $forecast.Lower, $forecast.Upper | ForEach-Object { Get-Log $_ }
            $miss = [math]::Max(0.0, $lower - $observed) + [math]::Max(0.0, $observed - $upper)
            [pscustomobject] @{
                Unseen        = $case.Seen - $seen.FailureCount
                Error         = [math]::Abs($median - $observed)
                Coverage      = [int] ($miss -eq 0)
                IntervalScore = $upper - $lower + 20 * $miss
            }
        }
        $mean = @{}
        $cases | Measure-Object Error, Coverage, IntervalScore -Average | ForEach-Object { $mean[$_.Property] = $_.Average }
        Write-Host ('Backtest: Error {0:0.000}, Coverage {1:0.0%}, IntervalScore {2:0.00}' -f $mean.Error, $mean.Coverage, $mean.IntervalScore)
    }

    It 'sees the failures up to each cut' {
        $cases.Unseen | Should -Be (@(0) * 96)
    }

    It 'has an Error of at most 0.49' {
        $mean.Error | Should -BeLessOrEqual 0.49
    }

    It 'covers between 85% and 95%' {
        $mean.Coverage | Should -BeGreaterOrEqual 0.85
        $mean.Coverage | Should -BeLessOrEqual 0.95
    }

    It 'has an IntervalScore of at most 2.6' {
        $mean.IntervalScore | Should -BeLessOrEqual 2.6
    }
}
