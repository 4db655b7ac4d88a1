Describe 'Get-SrgmParameter' {
    BeforeAll { $yang = Import-FailureData -Sample ThirtyFailures739h }

    It 'gives the profile interval of each parameter and of the faults' {
        $rows = $yang | Invoke-SrgmFit -Model GoelOkumoto | Get-SrgmParameter
        $rows.Name | Should -Be a, b, TotalFaults, RemainingFaults
        [math]::Round($rows[0].Lower, 3), [math]::Round($rows[0].Upper, 3) | Should -Be 23.911, 47.923
    }

    It 'widens with -Confidence' {
        ($yang | Invoke-SrgmFit -Model GoelOkumoto | Get-SrgmParameter -Confidence 0.99)[0].Upper | Should -BeGreaterThan 48
    }

    It 'gives no interval for a held parameter' {
        $held = ($yang | Invoke-SrgmFit -Model LogLogistic -Fixed @{ k = 2 } | Get-SrgmParameter)[2]
        $held.Estimate, $held.StandardError, $held.Lower, $held.Upper | Should -Be 2, $null, $null, $null
    }

    It 'warns that a least-squares fit has no intervals' {
        $rows = $yang | Invoke-SrgmFit -Model GoelOkumoto -Method LeastSquares | Get-SrgmParameter -WarningVariable warnings 3>$null
        $rows.Where({ $null -ne $_.Lower }) | Should -BeNullOrEmpty
        $warnings | Should -BeLike '*MaximumLikelihood*'
    }
}
