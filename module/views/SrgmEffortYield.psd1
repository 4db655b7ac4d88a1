@{
    Type    = 'Srgm.SrgmEffortYield'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Activity'; Width = 14 }
        @{ Property = 'FailuresPerUnit'; Label = 'PerUnit'; Width = 8; Format = 'G3' }
        @{ Property = 'FailuresPerCost'; Label = 'PerCost'; Width = 8; Format = 'G3' }
        @{ Property = 'Lower'; Width = 8; Format = 'G3' }
        @{ Property = 'Upper'; Width = 8; Format = 'G3' }
        @{ Property = 'BestProbability'; Label = 'Best'; Width = 5; Format = '0%' }
    )
}
