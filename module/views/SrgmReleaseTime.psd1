@{
    Type    = 'Srgm.SrgmReleaseTime'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Outcome'; Width = 11 }
        @{ Property = 'Time'; Width = 10; Format = 'G5' }
        @{ Property = 'AdditionalTime'; Label = 'Additional'; Width = 10; Format = 'G5' }
        @{ Property = 'Lower'; Width = 10; Format = 'G5' }
        @{ Property = 'Upper'; Width = 10; Format = 'G5' }
        @{ Property = 'Date'; Width = 10; Format = 'yyyy-MM-dd' }
        @{ Property = 'ExpectedCost'; Label = 'Cost'; Width = 10; Format = 'G5' }
    )
}
