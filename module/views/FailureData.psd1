@{
    Type  = 'Srgm.FailureData'
    Table = @(
        @{ Property = 'Name'; Width = 24 }
        @{ Property = 'Kind'; Width = 6 }
        @{ Property = 'FailureCount'; Width = 12 }
        @{ Property = 'EndTime'; Width = 12; Format = '0.###' }
        @{ Property = 'TimeUnit'; Width = 12 }
        @{ Property = 'StartDate'; Width = 10; Format = 'yyyy-MM-dd' }
        @{ Property = 'EndDate'; Width = 16; Format = 'yyyy-MM-dd HH:mm' }
    )
}
