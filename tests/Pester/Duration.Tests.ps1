Describe 'A duration' {
    BeforeAll {
        $hours = 3, 10, 25, 60, 150, 400, 900 | ConvertTo-FailureData -As FailureTimes -TimeUnit Hours -Start 2025-03-01 -End 1200
    }

    It 'keeps its own unit, however it is passed' {
        ($hours | Get-SrgmForecast -Horizon 30d, 1.5d, 12h, 2w, '30d', '3 days', 30).Horizon | Should -Be 720, 36, 12, 336, 720, 72, 30
        $target = @{ Horizon = 30d; MaxFailures = 100 }
        ($hours | Test-SrgmRelease @target -Detailed).Horizon | Should -Be 720
        ($hours | Assert-SrgmRelease -Horizon 30d -MaxFailures 100 -PassThru).Horizon | Should -Be 720
        ($hours | Select-FailureData -Until 10d).EndTime | Should -Be 240
    }

    It 'is a number in the data''s unit, of whatever type, unless it may have been written 30d' {
        ($hours | Get-SrgmForecast -Horizon ([int16] 30), ([sbyte] 12)).Horizon | Should -Be 30, 12
        ($hours | Select-FailureData -Until ([decimal] 240)).EndTime | Should -Be 240
        (3, 10 | ConvertTo-FailureData -As FailureTimes -End ([decimal] 12.5)).EndTime | Should -Be 12.5
        ($hours | Get-SrgmForecast -Horizon 1800s).Horizon | Should -Be 0.5
    }

    It 'is refused where it could be misread' {
        { $hours | Get-SrgmForecast -Horizon 1y } | Should -Throw '*365d*'
        { $hours | Assert-SrgmRelease -Horizon 1y -MaxFailures 100 } | Should -Throw '*365d*'
        { $hours | Get-SrgmForecast -Horizon 3m } | Should -Throw '*90min*'
        { 5, 3, 1 | ConvertTo-FailureData -As Counts | Get-SrgmForecast 30d -ErrorAction Stop } | Should -Throw -ErrorId 'UnknownTimeUnit,*'
    }

    It 'may be a date for a horizon' {
        $forecast = $hours | Get-SrgmForecast -Horizon 2025-04-30
        $forecast.Horizon, $forecast.Date | Should -Be 240, ([datetime] '2025-04-30')
        ($hours | Get-SrgmForecast -Horizon 2025-04-30 -From 2025-04-29).Horizon | Should -Be 24
    }
}
