Describe 'Test-SrgmFit' {
    BeforeAll { $fit = Import-FailureData -Sample AttSystemT | Invoke-SrgmFit -Model GoelOkumoto }

    It 'runs two tests on times, the same for the same seed' {
        $first = $fit | Test-SrgmFit -Replicates 99
        $first.Test | Should -Be KolmogorovSmirnov, CramerVonMises
        $first.Adequate | Should -Be $true, $true
        ($fit | Test-SrgmFit -Replicates 99).PValue | Should -Be $first.PValue
        "$(($fit | Test-SrgmFit -Replicates 99 -Seed 2).PValue)" | Should -Not -Be "$($first.PValue)"
    }

    It 'rejects two-humped counts by their deviance' {
        $result = 3, 12, 20, 11, 2, 1, 0, 2, 10, 19, 12, 3 | ConvertTo-FailureData -As Counts | Invoke-SrgmFit -Model GoelOkumoto | Test-SrgmFit -Replicates 99
        $result.Test, $result.PValue, $result.Adequate | Should -Be Deviance, 0.01, $false
    }

    It 'warns when too few replicates could never reject' {
        $null = $fit | Test-SrgmFit -Replicates 19 -Significance 0.01 -WarningVariable warnings 3>$null
        $warnings | Should -BeLike '*-Replicates*'
    }
}
