@{
    Type    = 'Srgm.SrgmForecast'
    GroupBy = 'DataName'
    Heading = @{ Property = 'Effort'; Format = 'G5' }, @{ Property = 'EffortSource'; Label = 'Source' }
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Horizon'; Width = 7; Format = 'G5' }
        @{ Property = 'Time'; Width = 10; Format = 'G6'; Label = 'Until'; Date = 'Date' }
        @{ Property = 'ExpectedFailures'; Width = 10; Format = 'G5'; Label = 'Expected' }
        @{ Property = 'MedianFailures'; Width = 8; Format = 'G8'; Label = 'Median' }
        @{ Property = 'Lower'; Width = 8; Format = 'G8' }
        @{ Property = 'Upper'; Width = 8; Format = 'G8' }
    )
}
