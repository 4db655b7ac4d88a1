Describe 'Measure-SrgmForecast' {
    BeforeAll {
        $data = Import-FailureData -Sample ThirtyFailures739h
    }

    It 'scores the models beside the combined forecast and the baseline' {
        $scores = $data | Measure-SrgmForecast -Model ConstantRate, combined, Musa*
        $scores.Model | Should -Be 'Combined', 'RecentRate', 'ConstantRate', 'MusaOkumoto'
        $scores.Cases | Should -Be 9, 9, 9, 9

        # Failures become rarer in this data, so a constant rate forecasts too many.
        $scores[2].Bias | Should -BeGreaterThan 0.5
        $scores[2].PrequentialLogLikelihood | Should -BeLessThan $scores[0].PrequentialLogLikelihood
    }

    It 'lists cases that are the forecasts a user would have had, and that the scores sum up' {
        $cases = $data | Measure-SrgmForecast Combined -Horizon 100 -Confidence 0.5 -Detailed | Where-Object Model -EQ Combined
        $then = $data | Select-FailureData -Until $cases[3].Time | Get-SrgmForecast 100 -Confidence 0.5
        $cases[3].Lower, $cases[3].MedianFailures, $cases[3].Upper | Should -Be $then.Lower, $then.MedianFailures, $then.Upper

        $score = ($data | Measure-SrgmForecast Combined -Horizon 100 -Confidence 0.5)[0]
        $score.Coverage | Should -Be ($cases.Where({ $_.Covered }).Count / $cases.Count)
        $errors = $cases.ForEach({ [math]::Abs([math]::Log((1 + $_.MedianFailures) / (1 + $_.Observed))) })
        [math]::Abs($score.Error - ($errors | Measure-Object -Average).Average) | Should -BeLessThan 1e-12
    }

    It 'gives the same scores in any time unit' {
        $hours, $seconds = 1, 3600 | ForEach-Object { , (Import-FailureData -Sample ThirtyFailures739h -TimeScale $_ | Measure-SrgmForecast GoelOkumoto) }
        foreach ($score in 'Error', 'Coverage', 'IntervalScore', 'PrequentialLogLikelihood', 'UPlotDistance', 'YPlotDistance') {
            0..2 | ForEach-Object { [math]::Abs($hours[$_].$score - $seconds[$_].$score) | Should -BeLessThan 1e-5 }
        }
    }

    It 'reports a named model that does not suit the data, and scores the rest' {
        $counts = 9, 7, 8, 5, 6, 3, 4, 2, 2, 1 | ConvertTo-FailureData -As Counts
        $scores = $counts | Measure-SrgmForecast JelinskiMoranda, GoelOkumoto -ErrorVariable refusals -ErrorAction SilentlyContinue
        $scores.Model | Should -Be 'Combined', 'RecentRate', 'GoelOkumoto'
        $refusals.FullyQualifiedErrorId | Should -BeLike 'NeedsExactTimes,*'
    }

    It 'refuses a horizon that leaves no history' {
        { $data | Measure-SrgmForecast -Horizon 730 -ErrorAction Stop } | Should -Throw -ErrorId 'TooShortToBacktest,*'
    }
}
