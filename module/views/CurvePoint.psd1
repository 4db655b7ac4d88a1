@{
    Type    = 'Srgm.CurvePoint'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Time'; Width = 12; Format = 'G6' }
        @{ Property = 'Observed'; Width = 8 }
        @{ Property = 'MeanValue'; Width = 12; Format = 'G6' }
        @{ Property = 'Intensity'; Width = 12; Format = 'G5' }
        @{ Property = 'Residual'; Width = 11; Format = '0.000' }
        @{ Property = 'MseTerm'; Width = 11; Format = '0.0000' }
    )
}
