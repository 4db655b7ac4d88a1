@{
    Type = 'Srgm.FailureStatistics'
    List = @(
        @{ Property = 'DataName' }
        @{ Property = 'Count' }
        @{ Property = 'Mean'; Format = 'G6' }
        @{ Property = 'Median'; Format = 'G6' }
        @{ Property = 'StandardDeviation'; Format = 'G6' }
        @{ Property = 'Variance'; Format = 'G6' }
        @{ Property = 'Skewness'; Format = 'G6' }
        @{ Property = 'Kurtosis'; Format = 'G6' }
        @{ Property = 'Minimum'; Format = 'G6' }
        @{ Property = 'Maximum'; Format = 'G6' }
        @{ Property = 'LowerQuartile'; Format = 'G6' }
        @{ Property = 'UpperQuartile'; Format = 'G6' }
        @{ Property = 'LowerFence'; Format = 'G6' }
        @{ Property = 'UpperFence'; Format = 'G6' }
        @{ Property = 'OutlierCount' }
        @{ Property = 'Approximate' }
    )
}
