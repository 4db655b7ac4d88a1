@{
    Type    = 'Srgm.SrgmForecastCase'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Time'; Width = 10; Format = 'G5'; Date = 'Date' }
        @{ Property = 'Horizon'; Width = 7; Format = 'G5' }
        @{ Property = 'Observed'; Width = 8 }
        @{ Property = 'MedianFailures'; Width = 6; Format = 'G7'; Label = 'Median' }
        @{ Property = 'Lower'; Width = 6; Format = 'G7' }
        @{ Property = 'Upper'; Width = 6; Format = 'G7' }
        @{ Property = 'Covered'; Width = 7 }
    )
}
