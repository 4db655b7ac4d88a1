Describe 'Get-MissionReliability' {
    BeforeAll {
        $data = Import-FailureData -Sample ThirtyFailures739h
        $fit = $data | Invoke-SrgmFit -Model LogLogistic -Fixed @{ k = 2 }
        $park = Import-FailureData -Sample ThirtyFailures187h -TimeScale 0.1
    }

    It "gives the reliability of Yang's best model at its true maximum" {
        ($fit | Get-MissionReliability -MissionTime 10, 50, 100).ForEach({ [math]::Round($_.Reliability, 6) }) | Should -Be 0.959394, 0.824674, 0.701892
    }

    It "reproduces the InverseRayleigh column of Park's Table 8" {
        $published = 0.998512277, 0.992811511, 0.986206928, 0.980123792, 0.974507874, 0.969311894, 0.964494471, 0.960019252, 0.955854192, 0.951970948,
            0.948344372, 0.944952091, 0.941774137, 0.938792645, 0.935991589, 0.93335656, 0.930874571, 0.928533889, 0.926323895, 0.924234956,
            0.922258316, 0.920386006, 0.918610752, 0.91692591, 0.915325399, 0.913803644, 0.912355524, 0.910976334, 0.909661737, 0.908407738
        $rows = $park | New-SrgmFit -Model InverseRayleigh -Parameter @{ a = 30.01; b = 1.652 } |
            Get-MissionReliability -MissionTime (@(0.1) + (1..29).ForEach({ $_ / 2 }))
        0..29 | ForEach-Object { [math]::Abs($rows[$_].Reliability - $published[$_]) | Should -BeLessThan 1e-8 }
    }

    It "gives the value that follows from Park's eq. 27 for <Model>" -ForEach @(
        @{ Model = 'GoelOkumoto'; Parameter = @{ a = 32.9261; b = 0.1297 }; Expected = 0.702839 }
        @{ Model = 'InverseExponential'; Parameter = @{ a = 41.2881; b = 0.1692 }; Expected = 0.615515 }
    ) {
        $row = $park | New-SrgmFit -Model $Model -Parameter $Parameter | Get-MissionReliability 1
        $row.Reliability, $row.Lower, $row.Upper | ForEach-Object { [math]::Round($_, 6) | Should -Be $Expected }
    }

    It 'starts a mission at -From, and takes a TimeSpan' {
        $row = $data | New-SrgmFit -Model GoelOkumoto -Parameter @{ a = 40; b = 0.003 } | Get-MissionReliability ([timespan]::FromDays(1)) -From 100
        $expected = 40 * ([math]::Exp(-0.3) - [math]::Exp(-0.372))
        $row.MissionTime, $row.From | Should -Be 24, 100
        [math]::Abs($row.ExpectedFailures - $expected) + [math]::Abs($row.Reliability - [math]::Exp(-$expected)) | Should -BeLessThan 1e-10
    }

    It 'answers for data from the combined forecast, more widely at a higher -Confidence' {
        $usual, $wide = 0.9, 0.99 | ForEach-Object { $data | Get-MissionReliability 20 -Confidence $_ }
        $usual.Model | Should -Be 'Combined'
        $rising = $wide.Lower, $usual.Lower, $usual.Reliability, $usual.Upper, $wide.Upper
        $rising | Sort-Object -Unique | Should -Be $rising
    }

    It 'gives the same answer for fits from a job and from Import-Clixml' {
        $manifest = Convert-Path "$PSScriptRoot/../../Srgm.psd1"
        $fits = $data | Invoke-SrgmFit -Model Weibull, JelinskiMoranda
        $fromJob = Start-Job {
            Import-Module $using:manifest
            Import-FailureData -Sample ThirtyFailures739h | Invoke-SrgmFit -Model Weibull, JelinskiMoranda
        } | Receive-Job -Wait -AutoRemoveJob
        $fits | Export-Clixml "$TestDrive/fits.xml"

        $expected = $fits | Get-MissionReliability 10, 50 | ConvertTo-Csv
        $fromJob | Get-MissionReliability 10, 50 | ConvertTo-Csv | Should -BeExactly $expected
        Import-Clixml "$TestDrive/fits.xml" | Get-MissionReliability 10, 50 | ConvertTo-Csv | Should -BeExactly $expected
    }

    It 'refuses to start the combined forecast in the past, and goes on with the other inputs' {
        $rows = $data, $fit | Get-MissionReliability 10 -From 500 -ErrorVariable refusals -ErrorAction SilentlyContinue
        $rows.Model | Should -Be 'LogLogistic'
        $refusals.FullyQualifiedErrorId | Should -BeLike 'FromBeforeEnd,*'
    }
}
