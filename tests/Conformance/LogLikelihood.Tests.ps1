param([string] $Reference)

BeforeDiscovery {
    # This row is no maximum, as the test of the ridge below shows.
    $onRidge = 'thirty-failures-187h PhamNordmannZhang'
    $sets = Import-Csv "$Reference/reference/log-likelihood.csv" | Group-Object Data | ForEach-Object {
        $folder = if (Test-Path "$Reference/data/musa/$($_.Name).csv") { 'musa' } else { 'papers' }
        $rows = $_.Group.Where({ "$($_.Data) $($_.Model)" -ne $onRidge })
        @{ Name = $_.Name; File = "$Reference/data/$folder/$($_.Name).csv"; Rows = $rows }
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

# As b grows, the curve can spike on the first failure and the likelihood rises without limit. The points are SciPy's best
# for each ln(b·T). The listed value is that at ln(b·T) = 6 exactly, which marks it as the bound of a search.
Describe 'The listed PhamNordmannZhang fit of thirty-failures-187h' {
    BeforeAll {
        $data = Import-FailureData "$Reference/data/papers/thirty-failures-187h.csv"
        $listed = [double] (Import-Csv "$Reference/reference/log-likelihood.csv").Where({ $_.Data -eq $data.Name -and $_.Model -eq 'PhamNordmannZhang' }).LogLikelihood
    }

    It 'is a point on a ridge that keeps rising' {
        $ridge = @(
            @{ b = [math]::Exp(6) / $data.EndTime; a = 0.199321684; alpha = 0.800010614; beta = 28623.2599 }
            @{ b = [math]::Exp(7) / $data.EndTime; a = 0.208833242; alpha = 0.762132340; beta = 1.41782619e12 }
            @{ b = [math]::Exp(8) / $data.EndTime; a = 0.228373344; alpha = 0.696063994; beta = 1.23221089e33 }
        ).ForEach({ ($data | New-SrgmFit PhamNordmannZhang $_).LogLikelihood })
        [math]::Abs($ridge[0] - $listed) | Should -BeLessThan 1e-6
        $ridge[1] | Should -BeGreaterThan ($ridge[0] + 0.8)
        $ridge[2] | Should -BeGreaterThan ($ridge[1] + 0.9)
    }

    It 'gives way to the regular maximum beside it' {
        $fit = $data | Invoke-SrgmFit -Model PhamNordmannZhang
        $fit.Status | Should -Be Converged
        [math]::Abs($fit.LogLikelihood - -83.8613) | Should -BeLessThan 0.001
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
