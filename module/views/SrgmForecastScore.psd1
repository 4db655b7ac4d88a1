@{
    Type    = 'Srgm.SrgmForecastScore'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Cases'; Width = 5 }
        @{ Property = 'Error'; Width = 6; Format = '0.000' }
        @{ Property = 'Bias'; Width = 6; Format = '0.000' }
        @{ Property = 'Coverage'; Width = 8; Format = '0%' }
        @{ Property = 'IntervalScore'; Width = 13; Format = '0.00' }
        @{ Property = 'PrequentialLogLikelihood'; Label = 'Prequential'; Width = 11; Format = '0.00' }
        @{ Property = 'UPlotDistance'; Label = 'UPlot'; Width = 6; Format = '0.000' }
        @{ Property = 'YPlotDistance'; Label = 'YPlot'; Width = 6; Format = '0.000' }
    )
}
