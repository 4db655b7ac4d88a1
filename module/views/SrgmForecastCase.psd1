@{
    Type    = 'Srgm.SrgmForecastCase'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Time'; Width = 10; Format = 'G5' }
        @{ Property = 'Horizon'; Width = 10; Format = 'G5' }
        @{ Property = 'Observed'; Width = 8 }
        @{ Property = 'MedianFailures'; Width = 14; Format = 'G7' }
        @{ Property = 'Lower'; Width = 11; Format = 'G6' }
        @{ Property = 'Upper'; Width = 11; Format = 'G6' }
        @{ Property = 'Covered'; Width = 7 }
    )
}
