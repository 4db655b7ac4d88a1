@{
    Type    = 'Srgm.ParameterEstimate'
    GroupBy = 'DataName'
    Heading = @{ Property = 'Clock'; Unless = 'Calendar' }, @{ Property = 'Doubt' }
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Name'; Width = 15 }
        @{ Property = 'Estimate'; Width = 9; Format = 'G5' }
        @{ Property = 'StandardError'; Width = 9; Format = 'G4'; Label = 'StdError' }
        @{ Property = 'Lower'; Width = 9; Format = 'G5' }
        @{ Property = 'Upper'; Width = 9; Format = 'G5' }
    )
}
