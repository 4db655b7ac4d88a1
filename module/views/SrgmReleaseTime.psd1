@{
    Type    = 'Srgm.SrgmReleaseTime'
    GroupBy = 'DataName'
    Heading = @(
        @{ Property = 'ExpectedCost'; Format = 'G7' }
        @{ Property = 'AdditionalEffort'; Format = 'G5'; Label = 'Effort' }
        @{ Property = 'EffortSource'; Label = 'Source' }
    )
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Outcome'; Width = 11 }
        @{ Property = 'Time'; Width = 10; Format = 'G5'; Date = 'Date' }
        @{ Property = 'Lower'; Width = 10; Format = 'G5'; Date = 'LowerDate' }
        @{ Property = 'Upper'; Width = 10; Format = 'G5'; Date = 'UpperDate' }
        @{ Property = 'AdditionalTime'; Width = 8; Format = 'G5'; Label = 'ToGo' }
    )
}
