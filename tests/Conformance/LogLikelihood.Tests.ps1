param([string] $Reference)

BeforeDiscovery {
    $sets = Import-Csv "$Reference/reference/log-likelihood.csv" | Group-Object Data | ForEach-Object {
        $folder = if (Test-Path "$Reference/data/musa/$($_.Name).csv") { 'musa' } else { 'papers' }
        @{ Name = $_.Name; File = "$Reference/data/$folder/$($_.Name).csv"; Rows = $_.Group }
    }
}

Describe 'The best known fits of <Name>' -ForEach $sets {
    BeforeAll {
        $data = Import-FailureData $File
        $fits = @{}
        $data | Invoke-SrgmFit -Model $Rows.Model -ErrorAction Stop | ForEach-Object { $fits[$_.Model] = $_ }
    }

    It 'are all reached within 0.001' {
        $Rows | Where-Object { -not ($fits[$_.Model].LogLikelihood -ge [double]$_.LogLikelihood - 0.001) } |
            ForEach-Object { "$($_.Model): $($fits[$_.Model].LogLikelihood) for $($_.LogLikelihood)" } | Should -BeNullOrEmpty
    }

    It 'are Converged, on the same curve, where the maximum is interior' {
        $times = 1..10 | ForEach-Object { $_ * $data.EndTime / 8 }
        foreach ($row in $Rows | Where-Object { $_.Interior -eq 'True' -and $fits[$_.Model].LogLikelihood -lt [double]$_.LogLikelihood + 0.001 }) {
            $fits[$row.Model].Status | Should -Be Converged -Because $row.Model
            $given = $data | New-SrgmFit $row.Model (ConvertFrom-StringData $row.Parameters.Replace(';', "`n"))
            $expected = ($given | Get-SrgmCurve -Time $times).MeanValue
            $actual = ($fits[$row.Model] | Get-SrgmCurve -Time $times).MeanValue
            $worst = (0..9 | ForEach-Object { [Math]::Abs($actual[$_] - $expected[$_]) } | Measure-Object -Maximum).Maximum
            $worst | Should -BeLessThan (1e-4 * $data.FailureCount) -Because $row.Model
        }
    }
}

Describe 'Every default model on all the real data' {
    It 'exports with no error, no warning and no NaN' {
        $csv = Join-Path $TestDrive 'fits.csv'
        Import-FailureData "$Reference/data/musa/*.csv" | Invoke-SrgmFit -ErrorAction Stop -WarningAction Stop | Export-Csv $csv
        Import-Csv $csv | Group-Object DataName | Should -HaveCount 32
        Select-String -LiteralPath $csv -CaseSensitive -Pattern 'NaN', 'System\.' | Should -BeNullOrEmpty
    }
}
