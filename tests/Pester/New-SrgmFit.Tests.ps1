Describe 'New-SrgmFit' {
    BeforeAll { $yang = Import-FailureData -Sample ThirtyFailures739h }

    It 'scores published values, not counting those that were held' {
        $fit = $yang | New-SrgmFit -Model LogLogistic -Parameter @{ a = 32.2412; b = 0.00495 } -Fixed @{ k = 2 }
        $fit.Status, $fit.Method, $fit.Rank | Should -Be 'Given', $null, $null
        [math]::Round($fit.LogLikelihood, 6), [math]::Round($fit.Mse, 5) | Should -Be -119.844473, 9.00319
    }

    It 'takes the parameters of another fit' {
        $fit = $yang | New-SrgmFit -Model GoelOkumoto -Parameter ($yang | Invoke-SrgmFit -Model GoelOkumoto).Parameters
        [math]::Round($fit.LogLikelihood, 6) | Should -Be -120.343069
    }

    It 'knows that alpha = 0 makes the faults finite' {
        $fit = $yang | New-SrgmFit -Model YamadaImperfect1 -Parameter @{ a = 33; b = 0.003; alpha = 0 }
        $fit.ReducesTo, [math]::Round($fit.TotalFaults, 9) | Should -Be GoelOkumoto, 33
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'MissingParameter'; Arguments = @{ Parameter = @{ a = 30 } } }
        @{ Id = 'UnknownParameter'; Arguments = @{ Parameter = @{ a = 30; b = 1; tau = 2 } } }
        @{ Id = 'ParameterOutOfRange'; Arguments = @{ Parameter = @{ a = 30; b = 0 } } }
        @{ Id = 'ParameterNotANumber'; Arguments = @{ Parameter = @{ a = 30; b = $null } } }
        @{ Id = 'ConflictingParameter'; Arguments = @{ Parameter = @{ a = 30; b = 1 }; Fixed = @{ b = 2 } } }
    ) {
        { $yang | New-SrgmFit -Model GoelOkumoto @Arguments -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }
}
