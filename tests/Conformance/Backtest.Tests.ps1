param([string] $Reference)

BeforeAll {
    . "$PSScriptRoot/scores/Backtest.ps1"
    $WarningPreference = 'SilentlyContinue'
}

# Musa's 32 files, each cut at 40%, 60% and 80% of its length, with a forecast of the next 20%.
Describe 'The combined forecast on Musa''s data' {
    BeforeAll {
        $unseen = @()
        $scores = foreach ($case in Import-Csv "$Reference/reference/backtest.csv") {
            $seen = Import-FailureData "$Reference/data/musa/$($case.Data).csv" | Select-FailureData -Until $case.Cut
            $unseen += $case.Seen - $seen.FailureCount
            $forecast = $seen | Get-SrgmForecast -Horizon $case.Horizon
            Get-CaseScore $case.Observed $forecast.MedianFailures $forecast.Lower $forecast.Upper
        }
        $musa = Measure-Backtest Musa $scores
    }

    It 'sees the failures up to each cut' {
        $unseen | Should -Be (@(0) * 96)
    }

    It 'has an Error of at most 0.46 and a Score of at most 2.5' {
        $musa.Error | Should -BeLessOrEqual 0.46
        $musa.Score | Should -BeLessOrEqual 2.5
    }

    It 'covers between 85% and 97%' {
        $musa.Coverage | Should -BeGreaterOrEqual 0.85
        $musa.Coverage | Should -BeLessOrEqual 0.97
    }
}

# The table that ships was learnt on these projects. The TrackerTraining benchmark scores them with each left out.
Describe 'The combined forecast on real trackers' {
    BeforeAll {
        $index = Import-Csv "$Reference/data/trackers/index.csv" | Group-Object Series -AsHashTable
        function Import-Series([string] $Series, [hashtable] $More = @{}) {
            Import-FailureData -LiteralPath "$Reference/data/trackers/$Series.csv" -TimeColumn Created -End $index[$Series].End @More
        }

        function Get-SeriesScore($Data, [object[]] $Cases) {
            foreach ($cut in $Cases | Group-Object Cut) {
                $forecasts = @($Data | Select-FailureData -Until ([datetime] $cut.Name) | Get-SrgmForecast -Horizon $cut.Group.HorizonDays)
                for ($i = 0; $i -lt $cut.Count; $i++) {
                    Get-CaseScore $cut.Group[$i].Observed $forecasts[$i].MedianFailures $forecasts[$i].Lower $forecasts[$i].Upper |
                        Add-Member First ($cut.Name -eq $Cases[0].Cut) -PassThru
                }
            }
        }

        $cases = Import-Csv "$Reference/reference/tracker-backtest.csv" | Sort-Object Cut -Stable
        $alone, $weighted, $means = @{}, @{}, @{}
        foreach ($kind in $cases | Group-Object Kind) {
            $alone[$kind.Name] = $kind.Group | Group-Object Series | ForEach-Object { Get-SeriesScore (Import-Series $_.Name) $_.Group }
            $means[$kind.Name] = Measure-Backtest "Each $($kind.Name) alone" $alone[$kind.Name]
            $baseline = $kind.Group | ForEach-Object { Get-CaseScore $_.Observed $_.EwmaMedian $_.EwmaLower $_.EwmaUpper }
            $weighted[$kind.Name] = Measure-Backtest '  The weighted rate' $baseline
        }
        $all = Measure-Backtest 'Every series alone' ($alone.stream + $alone.release)
        $firstCuts = Measure-Backtest 'Releases at their first cut' $alone.release.Where({ $_.First })

        $inView = foreach ($stream in $cases.Where({ $_.Kind -eq 'release' }) | Group-Object { $index[$_.Series].Stream }) {
            $versions = Import-Series $stream.Name @{ VersionColumn = 'Version' }
            foreach ($release in $stream.Group | Group-Object Series) {
                Get-SeriesScore ($versions | Where-Object Name -EQ $release.Name.Split('@', 2)[1]) $release.Group
            }
        }
        $withVersions = Measure-Backtest 'Releases with their other versions' $inView
        $null = Measure-Backtest 'Streams, and releases with their other versions' ($alone.stream + $inView)
    }

    It 'has an Error of at most 0.50 and a Score of at most 2.5 on each series alone' {
        $all.Cases | Should -Be 3951
        $all.Error | Should -BeLessOrEqual 0.5
        $all.Score | Should -BeLessOrEqual 2.5
    }

    It 'covers between 87% and 96%' {
        $all.Coverage | Should -BeGreaterOrEqual 0.87
        $all.Coverage | Should -BeLessOrEqual 0.96
    }

    It 'beats the weighted rate on each <_> alone' -ForEach 'stream', 'release' {
        $means[$_].Error | Should -BeLessThan $weighted[$_].Error
        $means[$_].Score | Should -BeLessThan $weighted[$_].Score
    }

    It 'is exceeded at most 8% of the time at a release''s first cut' {
        $firstCuts.Exceeded | Should -BeLessOrEqual 0.08
    }

    It 'has an Error of at most 0.50 on releases with their other versions' {
        $withVersions.Cases | Should -Be 2552
        $withVersions.Error | Should -BeLessOrEqual 0.5
    }

    It 'holds the 30 reports that followed a surge after years of stray ones' {
        $forecast = Import-Series 'spear/hdfs@0.20.205.0' | Select-FailureData -Until 2011-09-30 | Get-SrgmForecast 30
        $forecast.Lower | Should -BeLessOrEqual 30
        $forecast.Upper | Should -BeGreaterOrEqual 30
    }
}
