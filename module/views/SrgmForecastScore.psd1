@{
    Type    = 'Srgm.SrgmForecastScore'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Cases'; Width = 5 }
        @{ Property = 'Error'; Width = 5; Format = '0.000' }
        @{ Property = 'Bias'; Width = 5; Format = '0.00' }
        @{ Property = 'Coverage'; Width = 8; Format = '0%' }
        @{ Property = 'IntervalScore'; Width = 5; Format = '0.00'; Label = 'Score' }
        @{ Property = 'PrequentialLogLikelihood'; Width = 11; Format = '0.00'; Label = 'Prequential' }
        @{ Property = 'UPlotDistance'; Width = 5; Format = '0.000'; Label = 'UPlot' }
        @{ Property = 'YPlotDistance'; Width = 5; Format = '0.000'; Label = 'YPlot' }
    )
}
