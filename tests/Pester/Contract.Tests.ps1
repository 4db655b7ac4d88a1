# The rules that every cmdlet and every output type keep. A new cmdlet needs a row in $calls.

BeforeDiscovery {
    # Each call turns data from the pipeline into the cmdlet's output. Takes says what it is handed instead of data.
    $calls = @(
        @{ Name = 'Import-FailureData'; Takes = 'nothing'; Call = { Import-FailureData -Sample AttSystemT } }
        @{ Name = 'ConvertTo-FailureData'; Takes = 'nothing'; Call = { 4, 0, 2 | ConvertTo-FailureData -As Counts } }
        @{ Name = 'Get-SrgmModel'; Takes = 'nothing'; Call = { Get-SrgmModel } }
        @{ Name = 'Select-FailureData'; Call = { $input | Select-FailureData -Until 10 } }
        @{ Name = 'Measure-FailureData'; Call = { $input | Measure-FailureData } }
        @{ Name = 'Measure-CrowAmsaa'; Call = { $input | Measure-CrowAmsaa } }
        @{ Name = 'Test-LaplaceTrend'; HasTime = $true; Call = { $input | Test-LaplaceTrend -Running } }
        @{ Name = 'Invoke-SrgmFit'; Call = { $input | Invoke-SrgmFit -Model GoelOkumoto, LogLogistic, InverseExponential } }
        @{ Name = 'New-SrgmFit'; Call = { $input | New-SrgmFit -Model GoelOkumoto -Parameter @{ a = 40; b = 0.01 } } }
        @{ Name = 'Get-SrgmCurve'; Takes = 'fits'; HasTime = $true; Call = { $input | Get-SrgmCurve } }
        @{ Name = 'Get-SrgmParameter'; Takes = 'fits'; Call = { $input | Get-SrgmParameter } }
        @{ Name = 'Test-SrgmFit'; Takes = 'fits'; Call = { $input | Test-SrgmFit -Replicates 99 } }
        @{ Name = 'Invoke-SrgmSimulation'; Takes = 'fits'; Call = { $input | Invoke-SrgmSimulation } }
        @{ Name = 'Get-MissionReliability'; Takes = 'fits'; Call = { $input | Get-MissionReliability -MissionTime 1, 7 } }
        @{ Name = 'Get-SrgmForecast'; Call = { $input | Get-SrgmForecast -Horizon 7 } }
        @{ Name = 'Measure-SrgmForecast'; Call = { $input | Measure-SrgmForecast -Model GoelOkumoto } }
        @{ Name = 'Measure-SrgmForecast'; HasTime = $true; Call = { $input | Measure-SrgmForecast -Model GoelOkumoto -Detailed } }
        @{ Name = 'Measure-SrgmEffort'; Takes = 'effort'; Call = { $input | Measure-SrgmEffort } }
        @{ Name = 'Get-SrgmReleaseTime'; Takes = 'fits'; HasTime = $true; Call = { $input | Get-SrgmReleaseTime -Intensity 0.001 } }
        @{ Name = 'Test-SrgmRelease'; Takes = 'fits'; Call = { $input | Test-SrgmRelease -Horizon 7 -MaxFailures 1 -Detailed } }
        @{ Name = 'Assert-SrgmRelease'; Takes = 'fits'; Call = { $input | Assert-SrgmRelease -Horizon 7 -MaxFailures 50 -AllowWarning EndAssumed -PassThru } }
        @{ Name = 'Get-SrgmBacklog'; Takes = 'tickets'; Call = { $input | Get-SrgmBacklog -Horizon 7, 30 } }
    )
    $exported = (Get-Module Srgm).ExportedCmdlets
    $cmdlets = $exported.Values.ForEach({ @{ Name = $_.Name; Cmdlet = $_; HasRow = $_.Name -in $calls.Name } })
    $calls = $calls.Where({ $exported.ContainsKey($_.Name) })
}

BeforeAll {
    # Growth, no growth (so limits and infinities), and dated counts.
    $data = @(
        Import-FailureData -Sample ThirtyFailures739h, ThirtyFailures187h
        9, 7, 8, 5, 6, 3, 4, 2, 2, 1, 0, 1 | ConvertTo-FailureData -As Counts -TimeUnit Days -Start '2025-03-01' -Name Dated
    )
    $effort = Import-FailureData "$PSScriptRoot/../../docs/examples/weeks.csv" -EffortColumn Hours, Runs
    $tickets = Import-FailureData "$PSScriptRoot/../../docs/examples/tickets.csv" -End 2025-10-15
    $inputs = @{ data = $data; tickets = $tickets; effort = @($effort; $effort | Invoke-SrgmFit -Model GoelOkumoto); fits = $data | Invoke-SrgmFit -Model GoelOkumoto; nothing = @() }
}

Describe 'The declaration of <Name>' -ForEach $cmdlets {
    It 'is a sealed cmdlet that takes input from the pipeline and names its output' {
        $Cmdlet.ImplementingType.IsSealed | Should -BeTrue
        $Cmdlet.OutputType | Should -Not -BeNullOrEmpty
        $Cmdlet.Parameters.Values.Attributes.Where({ $_.ValueFromPipeline }) | Should -Not -BeNullOrEmpty
    }

    It 'has a row in this file, or writes files with -WhatIf and -NoClobber' {
        $HasRow -or ($Cmdlet.Parameters.ContainsKey('WhatIf') -and $Cmdlet.Parameters.ContainsKey('NoClobber')) | Should -BeTrue
    }

    It 'has a Date in each output that has a Time' {
        $Cmdlet.OutputType.Type.Where({ $_.GetProperty('Time') -and -not $_.GetProperty('Date') }) | Should -BeNullOrEmpty
    }

    It 'has a TimeUnit in each output that has a time' {
        $Cmdlet.OutputType.Type.Where({ $_.GetProperties().Name -cmatch 'Time$|^Horizon$' -and -not $_.GetProperty('TimeUnit') }).
            Where({ $_.Namespace -eq 'Srgm' }) | Should -BeNullOrEmpty
    }

    It 'has the usual -Confidence' -ForEach @($Cmdlet.Parameters.Keys -eq 'Confidence') -AllowNullOrEmptyForEach {
        [Activator]::CreateInstance($Cmdlet.ImplementingType).Confidence | Should -Be ($Name -eq 'Test-LaplaceTrend' ? 0.95 : 0.9)
    }
}

Describe 'The output of <Name>' -ForEach $calls {
    BeforeAll {
        $given = $inputs[$_['Takes'] ?? 'data']
        $WarningPreference = 'SilentlyContinue'
        $results = @($given | & $Call)
        $csv = $results | ConvertTo-Csv
    }

    It 'is of one declared type, which is sealed and read-only' {
        $type = $results.ForEach({ $_.GetType() }) | Select-Object -Unique
        $type | Should -BeIn (Get-Command $Name).OutputType.Type
        $type.IsSealed | Should -BeTrue
        $type.GetProperties().Where({ $_.GetSetMethod() }) | Should -BeNullOrEmpty
    }

    It 'is flat in CSV, with no NaN' {
        $cells = ($csv | ConvertFrom-Csv).ForEach({ $_.psobject.Properties })
        $cells.Where({ $_.Value -cmatch '^(System|Srgm)\.|\bNaN\b' }).Name | Should -BeNullOrEmpty
    }

    It 'gives no depth warning in JSON' {
        $null = $results | ConvertTo-Json -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
    }

    It 'has a view that keeps every column and header whole at <_> columns' -ForEach 80, 120 {
        $view = (Get-FormatData $results[0].GetType().FullName).FormatViewDefinition[0].Control

        # One column fewer, as Windows PowerShell leaves the last one empty.
        $lines = $results | Out-String -Stream -Width ($_ - 1)
        $lines -match '…' | Should -BeNullOrEmpty
        if ($view -is [Management.Automation.TableControl]) {
            $rule = 0..$lines.Count | Where-Object { $lines[$_] -match '^[- ]+$' } | Select-Object -First 1
            -split $lines[$rule - 1] | Should -Be $view.Headers.Label
            ($view.Headers.Width | Measure-Object -Sum).Sum + $view.Headers.Count - 1 | Should -BeLessThan 80
        }
    }

    if ($_['Takes'] -ne 'nothing' -and $_.Name -ne 'Assert-SrgmRelease') {
        It 'goes on after an input of the wrong kind, and says what to do with it' {
            $ErrorActionPreference = 'Continue'
            $takes = "$((Get-Command $Name).Parameters['InputObject'].ParameterType)"
            $wrong = @(
                @{ Input = 'bugs.csv'; Remedy = 'Import-FailureData' }
                @{ Input = [pscustomobject] @{ Created = '2025-03-01' }; Remedy = 'ConvertTo-FailureData' }
                if ($takes -eq 'Srgm.SrgmFit') { @{ Input = $data[0]; Remedy = 'needs a fit*Invoke-SrgmFit' } }
                if ($takes -like 'Srgm.FailureData*') { @{ Input = $inputs.fits[0]; Remedy = 'is a fit*the data' } }
            )
            $errors, $output = @($wrong.Input + $given[0] | & $Call 2>&1).Where({ $_ -is [Management.Automation.ErrorRecord] }, 'Split')
            0..($wrong.Count - 1) | ForEach-Object { "$($errors[$_])" | Should -BeLike "*$($wrong[$_].Remedy)*" }
            $output | Should -Not -BeNullOrEmpty
        }
    }

    if ($_['Takes'] -ne 'nothing') {
        It 'is the same from saved inputs, one at a time' {
            $given | Export-Clixml "$TestDrive/saved.xml"
            Import-Clixml "$TestDrive/saved.xml" | ForEach-Object { $_ | & $Call } | ConvertTo-Csv | Should -BeExactly $csv
        }
    }

    if ($_['HasTime']) {
        It 'holds a date beside each time of dated data' {
            $timed = $results.Where({ $_.DataName -eq 'Dated' -and $null -ne $_.Time -and $_.Time -lt 1e6 })
            $timed | Should -Not -BeNullOrEmpty
            foreach ($row in $timed) { [math]::Abs(($row.Date - $data[-1].StartDate).TotalDays - $row.Time) | Should -BeLessThan 1e-6 }
            if ($timed[0] -isnot [Srgm.SrgmReleaseVerdict]) { $timed[0] | Out-String -Width 80 | Should -BeLike "*$($timed[0].Date.ToString('yyyy-MM-dd'))*" }
        }
    }
}

Describe 'A table at 80 columns' {
    It 'keeps the name of every default model whole' {
        $longest = (Get-SrgmModel).Where({ $_.Default }).Name.ForEach('Length') | Sort-Object | Select-Object -Last 1
        $tables = (Get-FormatData Srgm.*).FormatViewDefinition.Control.Where({ $_ -is [Management.Automation.TableControl] })
        $tables.Headers.Where({ $_.Label -eq 'Model' }).Width | Should -BeGreaterOrEqual $longest
    }

    It 'shows every parameter of a fit' {
        $data[0] | New-SrgmFit Weibull @{ a = 32; b = 0.004; k = 1.125 } | Out-String -Width 80 | Should -Match '(?s)a=32;.*b=0.004;.*k=1.125'
    }

    It 'shows the time of day for data in hours' {
        $hours = 1, 2, 4, 9 | ConvertTo-FailureData -As FailureTimes -TimeUnit Hours -Start '2025-03-01 08:00' -End 12
        $hours | Get-SrgmForecast 2 -WarningAction Ignore | Out-String -Width 80 | Should -Match '(?s)2025-03-01.*22:00'
        $hours | Test-LaplaceTrend | Out-String -Width 80 | Should -Match ' 3 h'
    }

    It 'keeps the whole digits of a large number that has room for them' {
        $row = $data[0] | New-SrgmFit ConstantRate @{ a = 1 } | Get-SrgmForecast 123456
        $row | Out-String -Width 80 | Should -Match 'ConstantRate +123456 '
    }
}

Describe 'The module' {
    It 'exports every cmdlet of its assembly' {
        $types = [Srgm.FailureData].Assembly.GetExportedTypes()
        $declared = $types.ForEach({ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) })
        $declared.ForEach({ "$($_.VerbName)-$($_.NounName)" }) | Should -BeIn @((Get-Module Srgm).ExportedCmdlets.Keys)
    }

    It 'loads the build that the test run asked for, or else the one for .NET 8' {
        [Srgm.FailureData].Assembly.Location | Should -BeLike "*$($env:SRGM_BUILD ? $env:SRGM_BUILD : 'net8.0')?Srgm.dll"
    }

    It 'brings data and fits back from a job as live objects' {
        $manifest = Convert-Path "$PSScriptRoot/../../Srgm.psd1"
        $back = Start-Job {
            Import-Module $using:manifest
            ($using:data)[0]
            ($using:data)[0] | Invoke-SrgmFit -Model GoelOkumoto
        } | Receive-Job -Wait -AutoRemoveJob
        $back.ForEach({ $_.GetType().FullName }) | Should -Be 'Srgm.FailureData', 'Srgm.SrgmFit'
        $back[1].LogLikelihood | Should -Be $inputs.fits[0].LogLikelihood
    }

    It 'can be imported again, and after it is removed' {
        $shell = [powershell]::Create().AddScript({
                Import-Module $args[0]
                Import-Module $args[0] -Force
                Remove-Module Srgm
                @(Get-Module Srgm -All).Count
                Import-Module $args[0]
                Import-FailureData -Sample AttSystemT | Test-LaplaceTrend | Out-String
            }).AddArgument((Convert-Path "$PSScriptRoot/../../Srgm.psd1"))
        $left, $text = $shell.Invoke()
        $shell.Streams.Error | Should -BeNullOrEmpty
        $left | Should -Be 0
        $text | Should -Match 'AttSystemT +Growth'
        $shell.Dispose()
    }
}
