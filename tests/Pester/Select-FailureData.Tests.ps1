Describe 'Select-FailureData' {
    BeforeAll {
        $sample = Import-FailureData -Sample ThirtyFailures739h
        $dated = 1, 2, 4, 8 | ConvertTo-FailureData -As FailureTimes -TimeUnit Days -Start '2025-03-01' -End 10
        $counts = 3, 2, 0, 1 | ConvertTo-FailureData -As Counts
    }

    It 'ends observation at -Until, and says so' {
        $head = $sample | Select-FailureData -Until 150
        $head.FailureCount, $head.EndTime | Should -Be 15, 150
        $head.ReadAs | Should -BeLike '*Cut at 150.'
    }

    It 'takes a date or a TimeSpan, and reads both ends on the old clock' {
        $part = $dated | Select-FailureData -From (New-TimeSpan -Days 1) -Until ([datetime] '2025-03-06')
        $part.Times | Should -Be 1, 3
        $part.StartDate, $part.EndDate | Should -Be ([datetime] '2025-03-02'), ([datetime] '2025-03-06')
    }

    It 'counts -First after -From' {
        ($dated | Select-FailureData -From 1.5 -First 2).Times | Should -Be 0.5, 2.5
    }

    It 'drops the three outliers of Kim''s box plot' {
        $kept = $sample | Select-FailureData -ExcludeOutlier
        $kept.FailureCount, $kept.EndTime | Should -Be 27, 552.9
    }

    It 'warns when <Why>' -ForEach @(
        @{ Why = '-Until falls among counted failures'; Arguments = @{ Until = 1.5 }; Failures = 3; End = 1 }
        @{ Why = '-From falls among counted failures'; Arguments = @{ From = 1.5 }; Failures = 1; End = 2 }
        @{ Why = '-First falls among counted failures'; Arguments = @{ First = 4 }; Failures = 5; End = 2 }
        @{ Why = '-Until passes a known end'; Arguments = @{ Until = 9 }; Failures = 6; End = 9 }
    ) {
        $part = $counts | Select-FailureData @Arguments -WarningVariable warnings -WarningAction SilentlyContinue
        $part.FailureCount, $part.EndTime, $warnings.Count | Should -Be $Failures, $End, 1
    }

    It 'sets an end that was only assumed without a warning' {
        $longer = $sample | Select-FailureData -Until 1000 -WarningVariable warnings
        $longer.EndTime, $warnings.Count | Should -Be 1000, 0
    }

    It 'refuses one input and goes on with the next' {
        $parts = $sample, $dated | Select-FailureData -Until '2025-03-04' -ErrorVariable errors -ErrorAction SilentlyContinue
        $parts.FailureCount | Should -Be 2
        $errors.FullyQualifiedErrorId | Should -BeLike 'DataHasNoDates,*'
    }

    It 'refuses a -From after -Until' {
        { $sample | Select-FailureData -From 200 -Until 100 -ErrorAction Stop } | Should -Throw -ErrorId 'EmptySelection,*'
    }
}
