@{
    Type  = 'Srgm.LaplaceTrendResult'
    Table = @(
        @{ Property = 'DataName'; Width = 22 }
        @{ Property = 'Trend'; Width = 6 }
        @{ Property = 'Statistic'; Width = 9; Format = '0.000' }
        @{ Property = 'PValue'; Width = 8; Format = 'G3' }
        @{ Property = 'FailureCount'; Width = 8; Label = 'Failures' }
        @{ Property = 'Time'; Width = 10; Format = 'G6'; Date = 'Date' }
        @{
            Property = 'MeanGap'; Width = 10
            Script   = '"{0:G4} {1}" -f $_.MeanGap, @{ Milliseconds = "ms"; Seconds = "s"; Minutes = "min"; Hours = "h"; Days = "d"; Weeks = "w" }["$($_.TimeUnit)"]'
        }
    )
}
