param([string] $Reference)

Describe 'Importing <Name>' -ForEach (Get-ChildItem "$Reference/data/musa/*.csv").ForEach({ @{ Name = $_.BaseName; Path = $_.FullName } }) {
    It 'gives the failures and the time that its rows add up to, with no warning' {
        $rows = Import-Csv -LiteralPath $Path
        $sums = @{ indicator = 0 }
        foreach ($column in $rows[0].PSObject.Properties.Name) { $sums[$column] = ($rows | Measure-Object $column -Sum).Sum }

        $data = Import-FailureData -LiteralPath $Path -WarningAction Stop
        $data.Name, $data.FailureCount, $data.EndTime | Should -Be $Name, ($sums.fault + $sums.indicator), $sums.time
        $data.Kind | Should -Be $(if ($sums.indicator) { 'Times' } else { 'Counts' })
    }
}
