@{
    Type  = 'Srgm.LaplaceTrendResult'
    Table = @(
        @{ Property = 'DataName'; Width = 24 }
        @{ Property = 'Trend'; Width = 6 }
        @{ Property = 'Statistic'; Width = 9; Format = '0.000' }
        @{ Property = 'PValue'; Width = 9; Format = 'G3' }
        @{ Property = 'FailureCount'; Width = 12 }
        @{ Property = 'Time'; Width = 11; Format = 'G6' }
        @{ Property = 'MeanGap'; Width = 10; Format = 'G4' }
        @{ Property = 'Date'; Width = 10; Format = 'yyyy-MM-dd' }
    )
}
