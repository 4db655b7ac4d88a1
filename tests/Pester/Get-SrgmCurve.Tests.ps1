Describe 'Get-SrgmCurve' {
    BeforeAll {
        $fit = 4, 0, 2 | ConvertTo-FailureData -As Counts -TimeUnit Days -Start '2025-03-01' | New-SrgmFit -Model ConstantRate -Parameter @{ a = 2 }
    }

    It 'gives a row for each interval, whose terms add up to Mse' {
        $rows = $fit | Get-SrgmCurve
        $rows.Observed | Should -Be 4, 4, 6
        $rows.ForEach({ [math]::Round($_.Residual, 9) }) | Should -Be 2, 0, 0
        [math]::Round(($rows | Measure-Object MseTerm -Sum).Sum, 9), [math]::Round($fit.Mse, 9) | Should -Be 2, 2
    }

    It 'claims an observation only where there is one' {
        $rows = $fit | Get-SrgmCurve -Time 0, 0.5, 1.5, (New-TimeSpan -Days 3), ([datetime] '2025-03-11')
        $rows.Observed | Should -Be 0, $null, 4, 6, $null
        $rows.ForEach({ [math]::Round($_.MeanValue, 9) }) | Should -Be 0, 1, 3, 6, 20
        $rows[3].Date | Should -Be ([datetime] '2025-03-04')
    }

    It 'refuses a negative time' {
        { $fit | Get-SrgmCurve -Time -1 -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidTime,*'
    }
}
