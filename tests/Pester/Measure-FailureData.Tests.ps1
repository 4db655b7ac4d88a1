Describe 'Measure-FailureData' {
    BeforeAll { $data = Import-FailureData -Sample ThirtyFailures739h -TimeScale 0.01 }

    It 'finds Kim''s fence and outliers' {
        $all = $data | Measure-FailureData
        [math]::Round($all.UpperFence, 4), $all.OutlierCount, $all.Approximate | Should -Be 5.6296, 3, $false
    }

    It 'gives <Name> = <Value> without the outliers' -ForEach @(
        @{ Name = 'Count'; Value = 27 }
        @{ Name = 'Mean'; Value = 1.879281 }
        @{ Name = 'Median'; Value = 1.3407 }
        @{ Name = 'StandardDeviation'; Value = 1.567702 }
        @{ Name = 'Variance'; Value = 1.567702 * 1.567702 }
        @{ Name = 'Skewness'; Value = 1.428050 }
        @{ Name = 'Kurtosis'; Value = 1.037127 }
        @{ Name = 'Minimum'; Value = 0.3002 }
        @{ Name = 'Maximum'; Value = 5.529 }
    ) {
        [math]::Abs(($data | Select-FailureData -ExcludeOutlier | Measure-FailureData).$Name - $Value) | Should -BeLessThan 2e-6
    }

    It 'marks the statistics of counts as approximate' {
        $counted = 2, 0, 2 | ConvertTo-FailureData -As Counts | Measure-FailureData
        $counted.Count, $counted.Mean, $counted.Approximate | Should -Be 4, 1.5, $true
    }

    It 'refuses data without failures' {
        { $data | Select-FailureData -Until 0.1 | Measure-FailureData -ErrorAction Stop } | Should -Throw -ErrorId 'TooFewFailures,*'
    }
}
