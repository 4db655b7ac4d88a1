@{
    Type  = 'Srgm.FailureData'
    Table = @(
        @{ Property = 'Name'; Width = 23 }
        @{ Property = 'Kind'; Width = 6 }
        @{ Property = 'FailureCount'; Width = 8; Label = 'Failures' }
        @{ Property = 'EndTime'; Width = 8; Format = '0.###' }
        @{ Property = 'TimeUnit'; Width = 8; Script = '$_.TimeUnit -replace "Milliseconds", "ms"' }
        @{ Property = 'StartDate'; Width = 10; Format = 'yyyy-MM-dd' }
        @{ Property = 'EndDate'; Width = 10; Format = 'yyyy-MM-dd' }
    )
}
