@{
    Type    = 'Srgm.MissionReliability'
    GroupBy = 'DataName'
    Heading = @{ Property = 'Effort'; Format = 'G5' }, @{ Property = 'EffortSource'; Label = 'Source' }
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'MissionTime'; Width = 11; Format = 'G6' }
        @{ Property = 'Reliability'; Width = 11; Format = '0.000000' }
        @{ Property = 'Lower'; Width = 8; Format = '0.000000' }
        @{ Property = 'Upper'; Width = 8; Format = '0.000000' }
        @{ Property = 'ExpectedFailures'; Width = 10; Format = 'G5'; Label = 'Expected' }
    )
}
