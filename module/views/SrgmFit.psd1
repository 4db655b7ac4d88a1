@{
    Type    = 'Srgm.SrgmFit'
    GroupBy = 'DataName'
    Table   = @(
        @{ Property = 'Model'; Width = 22 }
        @{ Property = 'Status'; Width = 9 }
        @{ Property = 'Aic'; Width = 8; Format = 'G7' }
        @{ Property = 'TotalFaults'; Width = 6; Format = 'G4'; Label = 'Faults' }
        @{ Property = 'Doubt'; Width = 7 }
        @{ Property = 'Parameters'; Script = '$(if ($_.Clock -ne "Calendar") { $_.Clock + ": " }) + ("{0:G4}" -f $_.Parameters)' }
    )
}
