@{
    Type    = 'Srgm.ParameterEstimate'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Name'; Width = 15 }
        @{ Property = 'Estimate'; Width = 13; Format = 'G5' }
        @{ Property = 'StandardError'; Width = 13; Format = 'G4' }
        @{ Property = 'Lower'; Width = 13; Format = 'G5' }
        @{ Property = 'Upper'; Width = 13; Format = 'G5' }
    )
}
