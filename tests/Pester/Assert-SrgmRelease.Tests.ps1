BeforeAll {
    $root = Convert-Path "$PSScriptRoot/../.."
    $setUp = @"
Import-Module '$($root.Replace("'", "''"))/Srgm.psd1'
`$settled = 40, 25, 14, 9, 5, 3, 1, 1, 0, 1, 0, 0 | ConvertTo-FailureData -As Counts -TimeUnit Days -Start 2025-03-01 -Name Settled
`$busy = @(9) * 12 | ConvertTo-FailureData -As Counts -TimeUnit Days -Name Busy
`$target = @{ Horizon = 3; MaxFailures = 6 }
"@
    . ([scriptblock]::Create($setUp))

    # Pester's own try block would stop a script at any error, so the gate runs where there is none, and errors are ignored.
    $shell = [powershell]::Create()
    $null = $shell.AddScript("$setUp; `$ErrorActionPreference = 'SilentlyContinue'").Invoke()
    function Get-Stop([string] $Code) {
        $shell.Commands.Clear()
        try { $null = $shell.AddScript("$Code; 'went on'").Invoke() }
        catch { $_.Exception.InnerException.ErrorRecord }
    }
}

AfterAll { $shell.Dispose() }

Describe 'Assert-SrgmRelease' {
    It 'returns nothing when every input passes, and the verdicts with -PassThru' {
        $settled, $settled | Assert-SrgmRelease @target | Should -BeNullOrEmpty
        Get-Stop '$settled | Assert-SrgmRelease -Reliability 0.5 -MissionTime 1h' | Should -BeNullOrEmpty
        (Assert-SrgmRelease -InputObject $settled, $settled @target -PassThru).Ready | Should -Be $true, $true
    }

    It 'lists every input that fails or is refused, and returns none of the others' {
        $few = 1, 2 | ConvertTo-FailureData -As FailureTimes -Name Few -WarningAction Ignore
        $passed = [Collections.Generic.List[object]]::new()
        $stop = { $settled, $busy, $few, 'bugs.csv' | Assert-SrgmRelease @target -PassThru | ForEach-Object { $passed.Add($_) } } |
            Should -Throw -ErrorId ReleaseNotReady -PassThru
        "$stop" | Should -BeLike "*Busy is not ready*Few: 2 failures*'bugs.csv' is neither*"
        "$stop" | Should -Not -BeLike '*Settled*'
        $passed | Should -BeNullOrEmpty
    }

    It 'stops the script with <Id> for <Code>' -ForEach @(
        @{ Id = 'ReleaseNotReady'; Code = '$settled, $busy | Assert-SrgmRelease @target -ErrorAction Ignore' }
        @{ Id = 'ReleaseNotReady'; Code = '$unset | Assert-SrgmRelease @target' }
        @{ Id = 'ReleaseNotReady'; Code = '$settled | Assert-SrgmRelease -MaxOpen 0' }
        @{ Id = 'ReleaseNotReady'; Code = '$settled | Assert-SrgmRelease -Horizon 0 -MaxFailures 6' }
        @{ Id = 'ReleaseNotReady'; Code = '$settled, $busy | Select-FailureData -Until 2025-03-13 | Assert-SrgmRelease @target' }
        @{ Id = 'ReleaseNotReady'; Code = 'Get-Item missing.xml, $PSHOME | ForEach-Object { $settled } | Assert-SrgmRelease @target' }
        @{ Id = 'NoInput'; Code = '$settled | Where-Object Name -EQ Setled | Assert-SrgmRelease @target' }
        @{ Id = 'NoInput'; Code = 'Assert-SrgmRelease -InputObject $unset @target' }
    ) {
        (Get-Stop $Code).FullyQualifiedErrorId | Should -Be $Id
    }

    It 'stops the script for the arguments <_>' -ForEach @(
        '@target -Confidence 90', '@target -Confidence $unset', '@target -Confidnce 0.99', '@target -MaxOpen $unset', '@target 5'
        '@target -Seed x', '@target -AllowWarning [', '@target -Reliability 0.5 -MissionTime 1', '-Confidence 0.9', '-Horizon 3'
        '-Horizon $unset -MaxFailures 6', '-Horizon soon -MaxFailures 6', '-Horizon 3 -MaxFailures ""', '-Horizon 3 -MaxFailures -1'
        '-Horizon 3 -MaxFailures 5.5', '-Horizon 3 -MaxFailures "3,5"', '-Horizon 3 -MaxFailures $true', '@target -Effort "1,5"'
    ) {
        (Get-Stop "`$settled | Assert-SrgmRelease $_").FullyQualifiedErrorId | Should -Be 'InvalidArgument'
    }

    It 'is not stopped by an error that was handled before it or on its way' {
        Get-Stop 'Import-FailureData missing.csv; $settled | ForEach-Object { try { 1 / 0 } catch { }; $_ } | Assert-SrgmRelease @target' |
            Should -BeNullOrEmpty
    }

    It 'refuses data whose newest failures were left out as outliers' {
        $surge = (1..40) + (200..205) | ConvertTo-FailureData -As FailureTimes -End 206 | Select-FailureData -ExcludeOutlier -WarningAction Stop
        { $surge | Assert-SrgmRelease -Horizon 5 -MaxFailures 100 } | Should -Throw '*LateFailuresExcluded*time 40*time 206*'
    }

    It 'refuses given values that miss the data' {
        { $busy | New-SrgmFit GoelOkumoto @{ a = 108; b = 1 } | Assert-SrgmRelease @target } | Should -Throw '*FitInDoubt*misses the data*'
    }

    It 'refuses a number that was cast to a TimeSpan, and so counts ticks' {
        { $busy | Assert-SrgmRelease -Horizon ([timespan] 30) -MaxFailures 6 } | Should -Throw '*ShortHorizon*30d*'
    }

    It 'refuses a horizon longer than the history, unless that warning is allowed' {
        $long = @{ Horizon = '2w'; MaxFailures = 200 }
        { $settled | Assert-SrgmRelease @long } | Should -Throw '*LongHorizon*-AllowWarning*'
        { $settled | Assert-SrgmRelease @long -AllowWarning *End } | Should -Throw '*LongHorizon*'
        ($settled | Assert-SrgmRelease @long -AllowWarning StaleEnd, long* -PassThru).Caution | Should -BeLike 'LongHorizon: *'
    }
}

Describe 'Assert-SrgmRelease on an export' {
    BeforeAll {
        $bugs = @{ Path = "$root/docs/examples/bugs.csv"; Where = @{ 'Issue Type' = 'Bug' }; WarningAction = 'Ignore' }
        $easy = @{ Horizon = '30d'; MaxFailures = 1000 }
    }

    It 'passes an easy target at its own date, and says which rows missed a hard one and when they may meet it' {
        $data = Import-FailureData @bugs -End 2025-10-15
        $data | Assert-SrgmRelease -Horizon 30d -MaxFailures 10
        { $data | Assert-SrgmRelease -Horizon 30d -MaxFailures 3 } | Should -Throw '*bugs (Issue Type*Bug*) is not ready*202?-??-??*'
    }

    It 'refuses an -End of <End> with <Id>, of which Test-SrgmRelease warns' -ForEach @(
        @{ End = '2025-11-12'; Id = 'StaleEnd' }
        @{ End = '2026-01-15'; Id = 'StaleEnd' }
        @{ End = 20250; Id = 'FutureEnd' }
        @{ End = [datetime]::UtcNow.AddDays(3); Id = 'FutureEnd' }
    ) {
        $data = Import-FailureData @bugs -End $End
        { $data | Assert-SrgmRelease @easy } | Should -Throw "*${Id}: *"
        $data | Test-SrgmRelease @easy -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeTrue
        $warnings | Should -BeLike "*${Id}: *"
    }

    It 'refuses a year typed as -End, and a stale end made by Select-FailureData' {
        { Import-FailureData @bugs -End 2025 | Assert-SrgmRelease @easy } | Should -Throw '*End: Observation ends*'
        { Import-FailureData @bugs | Select-FailureData -Until 2026-01-15 | Assert-SrgmRelease @easy } | Should -Throw '*StaleEnd*'
    }

    It 'refuses a misspelt filter value, even after the data was saved' {
        Import-FailureData $bugs.Path -Where @{ Priority = 'Low', 'Hihg' } -End 2025-10-15 -WarningAction Ignore | Export-Clixml "$TestDrive/data.xml"
        { Import-Clixml "$TestDrive/data.xml" | Assert-SrgmRelease @easy } | Should -Throw '*is in doubt*Hihg*'
    }

    It 'refuses an export that was capped' {
        $rows = (1..1000).ForEach({ "BUG-$_,Bug,$(([datetime] '2025-01-01').AddMinutes(397 * $_ + $_ * $_ % 101).ToString('s'))" })
        Set-Content "$TestDrive/capped.csv" (@('Issue key,Issue Type,Created') + $rows)
        $data = Import-FailureData "$TestDrive/capped.csv" -End 2025-10-05 -WarningAction Ignore
        { $data | Assert-SrgmRelease @easy } | Should -Throw '*is in doubt*1*000*'
    }

    It 'mentions open bugs, and refuses more than -MaxOpen' {
        $open = @((Import-Csv "$root/docs/examples/tickets.csv").Resolved -eq '').Count
        $data = Import-FailureData "$root/docs/examples/tickets.csv" -End 2025-10-15
        $verdict = $data | Assert-SrgmRelease @easy -PassThru
        $verdict.OpenCount | Should -Be $open
        $verdict.Reason | Should -BeLike "*$open bugs are still open*"
        { $data | Assert-SrgmRelease @easy -MaxOpen ($open - 1) } | Should -Throw "*$open bugs are still open, above*"
        $open, ($open - 1) | ForEach-Object { $data | Test-SrgmRelease -MaxOpen $_ } | Should -Be $true, $false
    }

    It 'judges a few bugs, or none, only when the start and end are known' {
        $few = @{ Path = $bugs.Path; Where = @{ 'Issue key' = 'NOTE-1', 'NOTE-3' }; End = '2025-10-15' }
        $strict = @{ Horizon = '30d'; MaxFailures = 1 }
        { Import-FailureData @few | Assert-SrgmRelease @strict } | Should -Throw '*2 failures cannot support*-Start*'
        Import-FailureData @few -Start 2025-03-01 | Assert-SrgmRelease @strict
        Import-FailureData $bugs.Path -Where @{ Priority = 'Blocker' } -AllowEmpty -Start 2025-03-01 -End 2025-10-15 | Assert-SrgmRelease @strict
    }
}

Describe 'The exit code of pwsh' {
    It 'is <Code> under <Switch> for <Case>' -ForEach @(
        @{ Code = 0; Switch = '-File'; Case = 'a pass'; Line = '$settled | Assert-SrgmRelease @target' }
        @{ Code = 1; Switch = '-File'; Case = 'one of two failing'; Line = '$settled, $busy | Assert-SrgmRelease @target' }
        @{ Code = 1; Switch = '-File'; Case = 'a bad argument'; Line = '$settled | Assert-SrgmRelease @target -Confidence 90' }
        @{ Code = 1; Switch = '-Command'; Case = 'a miss'; Line = '$ErrorActionPreference = 0; $busy | Assert-SrgmRelease @target' }
        @{ Code = 1; Switch = '-Command'; Case = 'a misspelt name'; Line = '$settled | Assert-SrgmRelease @target -MaxOpn 0' }
    ) {
        $script = "$setUp`n$Line`n'went on'"
        Set-Content "$TestDrive/gate.ps1" $script
        $output = & $env:SRGM_PWSH -NoProfile -NonInteractive $Switch ($Switch -eq '-File' ? "$TestDrive/gate.ps1" : $script) 2>$null
        $LASTEXITCODE | Should -Be $Code
        $output -contains 'went on' | Should -Be ($Code -eq 0)
    }
}
