@{
    Type    = 'Srgm.GoodnessOfFitResult'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Test'; Width = 17 }
        @{ Property = 'Statistic'; Width = 10; Format = 'G4' }
        @{ Property = 'PValue'; Width = 6; Format = '0.000' }
        @{ Property = 'Adequate'; Width = 8 }
    )
}
