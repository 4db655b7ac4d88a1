Describe 'Invoke-SrgmSimulation' {
    BeforeAll { $model = @{ Model = 'GoelOkumoto'; Parameter = @{ a = 50; b = 0.1 }; End = 10 } }

    It 'makes data whose counts average m(End)' {
        $sets = Invoke-SrgmSimulation @model -Count 400
        $sets.EndTime | Select-Object -Unique | Should -Be 10
        [math]::Abs(($sets | Measure-Object FailureCount -Average).Average - 50 * (1 - [math]::Exp(-1))) | Should -BeLessThan 1
    }

    It 'repeats for a seed, whatever the count' {
        (Invoke-SrgmSimulation @model -Count 3)[0].Times | Should -Be (Invoke-SrgmSimulation @model).Times
        (Invoke-SrgmSimulation @model -Seed 2).Times[0] | Should -Not -Be (Invoke-SrgmSimulation @model).Times[0]
    }

    It "keeps a fit's clock, and follows its limit" {
        $data = Import-FailureData -Sample ThirtyFailures187h | Invoke-SrgmFit -Model GoelOkumoto | Invoke-SrgmSimulation -End (New-TimeSpan -Hours 62450)
        $data.TimeUnit, $data.EndTime | Should -Be Hours, 62450
        [math]::Abs($data.FailureCount - 10000) | Should -BeLessThan 400
    }

    It 'refuses <Id>' -ForEach @(@{ Id = 'TooManyFailures'; End = 1e9 }, @{ Id = 'InvalidTime'; End = 0 }) {
        { Invoke-SrgmSimulation -Model ConstantRate -Parameter @{ a = 1 } -End $End -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }
}
