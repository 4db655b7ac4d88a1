@{
    Type    = 'Srgm.SrgmForecast'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Horizon'; Width = 10; Format = 'G5' }
        @{ Property = 'Date'; Width = 10; Format = 'yyyy-MM-dd' }
        @{ Property = 'ExpectedFailures'; Width = 16; Format = 'G5' }
        @{ Property = 'MedianFailures'; Width = 14; Format = 'G6' }
        @{ Property = 'Lower'; Width = 11; Format = 'G6' }
        @{ Property = 'Upper'; Width = 11; Format = 'G6' }
    )
}
