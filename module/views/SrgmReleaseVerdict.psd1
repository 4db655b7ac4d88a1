@{
    Type = 'Srgm.SrgmReleaseVerdict'
    List = @(
        @{ Property = 'DataName' }
        @{ Property = 'Model' }
        @{ Property = 'Ready' }
        @{ Property = 'Probability'; Format = '0.0000' }
        @{ Property = 'Reason' }
    )
}
