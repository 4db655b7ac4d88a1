# tests/saved holds data and fits as Export-Clixml wrote them, one file for each version of the format. Never rewrite one.

Describe 'What was saved in <_.BaseName>' -ForEach (Get-ChildItem "$PSScriptRoot/../saved/*.xml") {
    BeforeAll {
        $live = Import-Clixml $_.FullName

        # Under other type names nothing is revived, which leaves the values that were shown when the file was written.
        $shown = [Management.Automation.PSSerializer]::Deserialize([IO.File]::ReadAllText($_.FullName).Replace('<T>Srgm.', '<T>Shown.'))

        function Test-Same($Then, $Now) {
            if ($Then -is [double] -and [double]::IsFinite($Then)) { return [math]::Abs($Now - $Then) -le 1e-9 * [math]::Abs($Then) }
            if ($Then -is [Collections.IList]) { return ($Then -join ' ') -ceq ($Now -join ' ') }
            if ($Then -is [Collections.IDictionary]) { return $Then.Count -eq $Now.Count -and -not $Then.Keys.Where({ $Then[$_] -ne $Now[$_] }) }
            $Then -ceq $Now
        }
    }

    It 'comes back as live data and fits' {
        $live.ForEach({ $_.GetType().FullName }) | Should -Be $shown.ForEach({ $_.PSTypeNames[0].Replace('Deserialized.Shown', 'Srgm') })
    }

    It 'has every property that it had, with the same value' {
        $changed = foreach ($i in 0..($shown.Count - 1)) {
            # Release 1.0 took LittlewoodVerrall's rate for that of a gap's first instant, which overstates its curve.
            $corrected = if ($shown[$i].psobject.Properties['Model'].Value -eq 'LittlewoodVerrall') { 'Intensity', 'Mtbf', 'Mse', 'RSquared' }

            # Doubts are judged afresh on opening, and the file's PowerLaw, whose Doubt was Bursts, also misses its data.
            if ("$($live[$i])" -eq 'PowerLaw on weeks') { $corrected = @('Doubt'); $live[$i].Doubt | Should -Be Misfit }
            $shown[$i].psobject.Properties.Where({ $_.Name -notin @('SavedState', 'Note') + $corrected -and -not (Test-Same $_.Value $live[$i].($_.Name)) }).
                ForEach({ "$($live[$i]): $($_.Name)" })
        }
        $changed | Should -BeNullOrEmpty
    }
}

Describe 'A saved object' {
    BeforeDiscovery {
        $takers = (Get-Module Srgm).ExportedCmdlets.Values.ForEach({ @{ Name = $_.Name; Takes = "$($_.Parameters['InputObject'].ParameterType)" } }).
            Where({ $_.Takes -match 'Srgm\.(FailureData|SrgmFit|FitOrData)\b' -or $_.Name -eq 'ConvertTo-FailureData' })
    }

    BeforeAll {
        $data = Import-FailureData -Sample AttSystemT
        $fit = $data | Invoke-SrgmFit -Model GoelOkumoto

        function Edit-Saved([object] $Object, [string] $Old, [string] $New) {
            [Management.Automation.PSSerializer]::Deserialize(([Management.Automation.PSSerializer]::Serialize($Object) -replace $Old, $New))
        }

        # What each cmdlet needs besides its input.
        $target = @{ Horizon = 7; MaxFailures = 1 }
        $arguments = @{
            'Assert-SrgmRelease'     = $target
            'Export-SrgmChart'       = @{ Path = "$TestDrive/chart.svg" }
            'Export-SrgmReport'      = @{ Path = "$TestDrive/report.md" }
            'Get-MissionReliability' = @{ MissionTime = 1 }
            'Get-SrgmBacklog'        = @{ Horizon = 7 }
            'Get-SrgmForecast'       = @{ Horizon = 7 }
            'Get-SrgmReleaseTime'    = @{ Intensity = 0.01 }
            'New-SrgmFit'            = @{ Model = 'GoelOkumoto'; Parameter = @{ a = 40; b = 0.01 } }
            'Select-FailureData'     = @{ First = 5 }
            'Test-SrgmRelease'       = $target
        }
    }

    It 'keeps its state out of JSON, CSV and lists' {
        foreach ($object in $data, $fit, (Edit-Saved $fit 'nothing' '')) {
            ($object | ConvertTo-Json), ($object | ConvertTo-Csv), ($object | Format-List * | Out-String) | Out-String | Should -Not -Match 'SavedState|srgm\d:'
        }
    }

    It 'that is damaged can still be read, and does not stop the inputs after it' {
        $damaged = Edit-Saved $data '(srgm\d+:.{20})[^<]*' '$1'
        $damaged.FailureCount | Should -Be 22
        ($damaged, $data | Test-LaplaceTrend -ErrorVariable refusals -ErrorAction SilentlyContinue).DataName | Should -Be 'AttSystemT'
        "$refusals" | Should -BeLike '*damaged or cut short*'
        { Test-LaplaceTrend -InputObject $damaged -ErrorAction Stop } | Should -Throw -ErrorId 'DamagedSavedObject,*'
    }

    It 'that cannot be opened is refused by <Name> with the cause' -ForEach $takers {
        $given, $more = ($Takes -match 'Fit' ? $fit : $data), ($arguments[$Name] ?? @{})
        { Edit-Saved $given '(srgm\d+:.{20})[^<]*' '$1' | & $Name @more -ErrorAction Stop } | Should -Throw '*damaged or cut short*' -ErrorId 'DamagedSavedObject,*'
        { Edit-Saved $given 'srgm\d+:' 'srgm999:' | & $Name @more -ErrorAction Stop } | Should -Throw '*Update Srgm*' -ErrorId 'UnknownSavedFormat,*'
    }
}
