Describe 'Import-FailureData' {
    BeforeDiscovery {
        $cases = Import-Csv "$PSScriptRoot/../inputs/expected.csv" | ForEach-Object { @{ Case = $_; Title = "$($_.File) $($_.Arguments)".Trim() } }
    }

    BeforeAll {
        $inputs = Convert-Path "$PSScriptRoot/../inputs"
        $bugs = Convert-Path "$PSScriptRoot/../../docs/examples/bugs.csv"
        $onlyBugs = @{ Where = @{ 'Issue Type' = 'Bug' } }
    }

    It 'gives the expected result for <Title>' -ForEach $cases {
        $import = [scriptblock]::Create("[CmdletBinding()] param(`$File) Import-FailureData -LiteralPath `$File $($Case.Arguments)")
        $data = @(& $import "$inputs/$($Case.File)" -WarningVariable warnings -ErrorVariable errors -WarningAction SilentlyContinue -ErrorAction SilentlyContinue)

        $outcome = if ($errors) { 'Error' } elseif ($warnings) { 'Warning' } else { 'Read' }
        $allowed = @{ Any = 'Read', 'Warning'; Doubt = 'Warning', 'Error' }[$Case.Outcome]
        $outcome | Should -BeIn $(if ($allowed) { $allowed } else { $Case.Outcome }) -Because "$errors $warnings"
        "$errors $warnings" | Should -Match ([regex]::Escape($Case.MessageContains) + '.*')
        $data.Count | Should -Be ([int] ($outcome -ne 'Error'))
        if ($data) { $data[0].Warnings.Count | Should -Be $warnings.Count }
        if ($Case.FailureCount) { $data[0].FailureCount | Should -Be ([int] $Case.FailureCount) }
        if ($Case.EndTime) { [Math]::Abs($data[0].EndTime - $Case.EndTime) | Should -BeLessThan 1e-5 }
        if ($Case.StartDate) { $data[0].StartDate | Should -Be ([datetime] $Case.StartDate) }
    }

    It 'reads a sample in hours, whatever the letter case of its name' {
        $data = Import-FailureData -Sample attsystemt
        $data.Name, $data.FailureCount, $data.EndTime, $data.TimeUnit | Should -Be 'AttSystemT', 22, 680.02, 'Hours'
    }

    It 'reads the samples the same as their files' {
        $files = Import-FailureData "$PSScriptRoot/../../module/samples/*.csv" | Sort-Object Name
        $samples = Import-FailureData -Sample AttSystemT, ThirtyFailures187h, ThirtyFailures739h
        $samples.Times | Should -Be $files.Times
    }

    It 'completes the names of samples' {
        $line = 'Import-FailureData -Sample thirty'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'ThirtyFailures187h', 'ThirtyFailures739h'
    }

    It 'goes on past a bad file, a missing one and an unknown sample' {
        $data = Import-FailureData "$inputs/bad-cell.csv", "$inputs/none.csv", "$inputs/sfrat-*.csv" -ErrorVariable errors -ErrorAction SilentlyContinue
        $data.Name | Sort-Object | Should -Be 'sfrat-counts', 'sfrat-times'
        $errors.FullyQualifiedErrorId -replace ',.*' | Should -Be 'InvalidCell', 'PathNotFound'
        { Import-FailureData -Sample Musa -ErrorAction Stop } | Should -Throw -ErrorId 'UnknownSample,*' -ExpectedMessage '*AttSystemT*'
    }

    It 'resolves drives, literal paths and piped files' {
        Copy-Item "$inputs/sfrat-times.csv" (Join-Path $TestDrive 'plain.csv')
        [IO.File]::Copy("$inputs/sfrat-times.csv", (Join-Path $TestDrive 'run[1].csv'))
        (Import-FailureData TestDrive:/plain.csv).Name | Should -Be 'plain'
        (Import-FailureData -LiteralPath 'TestDrive:/run[1].csv').Name | Should -Be 'run[1]'
        (Get-ChildItem TestDrive:/ | Import-FailureData).Name | Should -Be 'plain', 'run[1]'
        ("$inputs/sfrat-times.csv" | Import-FailureData).FailureCount | Should -Be 8
        { Import-FailureData Env:PATH -ErrorAction Stop } | Should -Throw -ErrorId 'NotAFile,*'
        { Import-FailureData $inputs -ErrorAction Stop } | Should -Throw -ErrorId 'NotAFile,*'
    }

    It 'emits each sheet that holds data' {
        (Import-FailureData "$inputs/workbook.xlsx").Name | Should -Be 'Bugs', 'Weekly'
    }

    It 'filters by several values, with wildcards, as Where-Object does' {
        $expected = @(Import-Csv $bugs | Where-Object { $_.Priority -like 'High*' -and $_.Component -in 'Sync', 'Export' }).Count
        $data = Import-FailureData $bugs -Where @{ priority = 'high*'; Component = 'Sync', 'Export' }
        $data.FailureCount | Should -Be $expected
        $data.ReadAs | Should -BeLike "*Left out: *rows that -Where rejected by 'Component'*"
    }

    It 'puts groups on one clock' {
        $groups = Import-FailureData $bugs @onlyBugs -GroupBy Component -End 2025-11-01
        $expected = Import-Csv $bugs | Where-Object 'Issue Type' -EQ Bug | Group-Object Component | Sort-Object Name
        $groups.Name | Should -Be $expected.Name
        $groups.FailureCount | Should -Be $expected.ForEach('Count')
        $groups.EndDate | Select-Object -Unique | Should -Be ([datetime] '2025-11-01')
        @($groups.StartDate | Select-Object -Unique).Count | Should -Be 1
    }

    It 'loses one group, and not the run, when that group is too small to fit' {
        Set-Content TestDrive:/more.csv ((Get-Content $bugs) + 'NOTE-0,Lone,Bug,Installer,Low,Done,01/Apr/25 9:00 AM,02/Apr/25 9:00 AM')
        $fits = Import-FailureData TestDrive:/more.csv @onlyBugs -GroupBy Component |
            Invoke-SrgmFit -Model GoelOkumoto -ErrorVariable errors -ErrorAction SilentlyContinue
        $fits.DataName | Should -Be 'Editor', 'Export', 'Sync'
        "$errors" | Should -BeLike 'Installer*'
        $errors.Count | Should -Be 1
    }

    It 'counts by the week' {
        $data = Import-FailureData "$inputs/azure-boards.csv" -Interval (New-TimeSpan -Days 7) -End 2025-04-21
        $data.Counts | Should -Be 4, 1, 1, 0, 1, 0, 0, 0, 0, 0, 1
    }

    It 'gives the same fit for the same failures as times, gaps and dates' {
        $times = @((Import-FailureData -Sample ThirtyFailures739h).Times)
        $invariant = [cultureinfo]::InvariantCulture
        Set-Content TestDrive:/times.csv (@('FailureTime') + $times.ForEach({ $_.ToString($invariant) }))
        Set-Content TestDrive:/gaps.csv (@('Gap') + (0..29).ForEach({ ($times[$_] - $(if ($_) { $times[$_ - 1] } else { 0 })).ToString('0.00', $invariant) }))
        Set-Content TestDrive:/dates.csv (@('Created') + $times.ForEach({ ([datetime] '2025-03-01').AddHours($_).ToString('o') }))

        $fits = Import-FailureData TestDrive:/times.csv, TestDrive:/gaps.csv, TestDrive:/dates.csv -TimeUnit Hours -Start 2025-03-01 |
            Invoke-SrgmFit -Model GoelOkumoto
        $fits.Count | Should -Be 3
        foreach ($fit in $fits) {
            [Math]::Abs($fit.TotalFaults / $fits[0].TotalFaults - 1) | Should -BeLessThan 1e-6
            [Math]::Abs($fit.LogLikelihood - $fits[0].LogLikelihood) | Should -BeLessThan 1e-6
        }
    }

    It 'keeps its warnings, by id, as flat text that survives saving' {
        $data = Import-FailureData "$inputs/resolutions.csv" -WarningAction SilentlyContinue
        $data.Warnings | Should -BeLike 'NotFailures: *Duplicate*'
        ($data | ConvertTo-Csv | ConvertFrom-Csv).Warnings | Should -Be $data.Warnings[0]
        $data | Export-Clixml TestDrive:/doubted.xml
        (Import-Clixml TestDrive:/doubted.xml | ConvertTo-FailureData -TimeUnit Weeks -WarningAction Stop).Warnings | Should -Be $data.Warnings
    }

    It 'shows the part of each column with -Verbose' {
        $lines = @(Import-FailureData "$inputs/azure-boards.csv" -Verbose 4>&1).Where({ $_ -is [Management.Automation.VerboseRecord] })
        $lines[0] | Should -BeLike '*from Azure Boards.'
        "$lines" | Should -BeLike "*'ID' (Identity): key*'Title' (Identity): not used*'Created Date' (Created): date*"
    }

    It 'joins piped files, counts a ticket once, and gives nothing if a part is missing' {
        $rows = Get-Content $bugs
        Set-Content TestDrive:/export-1.csv $rows[0..100]
        Set-Content TestDrive:/export-2.csv $rows[@(0) + 90..150]
        $data = Get-ChildItem TestDrive:/export-*.csv | Import-FailureData -Join @onlyBugs -WarningAction Stop
        $data.Name, $data.FailureCount | Should -Be 'export', @(Import-Csv $bugs | Where-Object 'Issue Type' -EQ Bug).Count
        Import-FailureData TestDrive:/export-1.csv, TestDrive:/none.csv -Join -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
    }

    It 'gives each version its own start and its open bugs, as objects do' {
        Set-Content TestDrive:/versions.csv 'Ref,Found in,Part,Created,Done', 'a,1.0,UI,2025-02-03,2025-02-04', 'b,1.0;2.0,UI,2025-02-10,', 'c,2.0,API,2025-02-12,'
        $fromFile = Import-FailureData TestDrive:/versions.csv -VersionColumn 'Found in' -KeyColumn Ref -ResolvedColumn Done
        $piped = Import-Csv TestDrive:/versions.csv | ConvertTo-FailureData -VersionProperty 'Found in' -KeyProperty Ref -ResolvedProperty Done
        foreach ($versions in $fromFile, $piped) {
            $versions.ForEach({ "$_ $($_.StartDate.Day) $($_.FailureCount) $($_.OpenCount)" }) | Should -Be '1.0 3 2 1', '2.0 10 2 2'
        }
        (Import-FailureData TestDrive:/versions.csv -GroupBy Part, Ref -Exclude @{ Ref = 'a' }).Name | Should -Be 'API/c', 'UI/b'
    }

    It 'takes no matching row for no failures only with -AllowEmpty' {
        $window = @{ Start = '2025-01-01'; End = '2025-10-15' }
        $data = Import-FailureData $bugs -Where @{ Priority = 'Blocker' } -AllowEmpty @window -WarningAction Stop
        $data.FailureCount, $data.EndTime | Should -Be 0, 287
        (@() | ConvertTo-FailureData -AllowEmpty @window).EndTime | Should -Be 287
        { Import-FailureData $bugs -Where @{ Priority = 'Blocker' } @window -ErrorAction Stop } | Should -Throw -ErrorId 'NoMatchingRows,*'
    }

    It 'takes a date format without a year only with -Start' {
        Set-Content TestDrive:/yearless.csv 'Created', '3 mai', '9 mai', '9 mai'
        $french = @{ Path = 'TestDrive:/yearless.csv'; DateFormat = 'd MMMM'; Culture = 'fr-FR' }
        (Import-FailureData @french -Start 2025-05-01).Counts | Should -Be 0, 0, 1, 0, 0, 0, 0, 0, 2
        { Import-FailureData @french } | Should -Throw '*-Start*' -ErrorId 'InvalidOption,*'
    }

    It 'takes an encoding by name, number or object' {
        foreach ($encoding in 'windows-1252', 1252, [Text.Encoding]::GetEncoding(1252)) {
            (Import-FailureData "$inputs/jira-french.csv" -Encoding $encoding -Delimiter ';').FailureCount | Should -Be 8
        }
    }

    It 'refuses <Name> before it reads anything' -ForEach @(
        @{ Name = 'a start that is no date'; Arguments = @{ Start = 5 }; Id = 'InvalidOption' }
        @{ Name = 'an interval of 0'; Arguments = @{ Interval = 0 }; Id = 'InvalidOption' }
        @{ Name = 'no failures without an end'; Arguments = @{ AllowEmpty = $true }; Id = 'InvalidOption' }
        @{ Name = 'a negative scale'; Arguments = @{ TimeScale = -1 }; Id = 'InvalidOption' }
        @{ Name = 'a script as a filter'; Arguments = @{ Where = @{ FN = { $_ -gt 1 } } }; Id = 'InvalidOption' }
        @{ Name = 'a date format that .NET cannot read'; Arguments = @{ DateFormat = 'q' }; Id = 'InvalidOption' }
        @{ Name = 'an unknown encoding'; Arguments = @{ Encoding = 'klingon' }; Id = 'UnknownEncoding' }
    ) {
        { Import-FailureData "$inputs/sfrat-times.csv" @Arguments } | Should -Throw -ErrorId "$Id,*"
    }
}
