@{
    Type    = 'Srgm.CurvePoint'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Time'; Width = 10; Format = 'G6'; Date = 'Date' }
        @{ Property = 'Observed'; Width = 8 }
        @{ Property = 'MeanValue'; Width = 9; Format = 'G5' }
        @{ Property = 'Intensity'; Width = 9; Format = 'G5' }
        @{ Property = 'Residual'; Width = 8; Format = '0.000' }
        @{ Property = 'MseTerm'; Width = 7; Format = '0.0000' }
    )
}
