# The demonstration: the whole analysis of a file or a sample, each step under the command that does it.
param([string] $Path)

# Dot-sourced, so that the variables which a command sets are there for the next.
function Show-Step([string] $Question, [string] $Command) {
    Write-Host "# $Question`nPS> $Command"
    . ([scriptblock]::Create($Command)) | Out-String | Write-Host -NoNewline
}

$import = $Path ? "Import-FailureData -LiteralPath '$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Path))'" :
    'Import-FailureData -Sample ThirtyFailures739h'
Write-Host "`n# The data`nPS> `$data = $import"

# A workbook holds a data set for each sheet.
foreach ($data in & ([scriptblock]::Create($import))) {
    $data | Out-String | Write-Host -NoNewline
    . Show-Step 'Is reliability growing?' '$data | Test-LaplaceTrend'
    . Show-Step 'Which models fit best?' '($fits = $data | Invoke-SrgmFit) | Select-Object -First 8'

    # Missions of about a tenth of, half of and twice the recent gap between failures, as round numbers.
    $gap = [math]::Min($fits[0].Mtbf, $data.EndTime)
    $missions = (0.1, 0.5, 2).ForEach({ [double] ($_ * $gap).ToString('G1', [cultureinfo]::InvariantCulture) })
    . Show-Step 'What is the chance of running this much longer without a failure, by the best model?' `
        "`$fits[0] | Get-MissionReliability -MissionTime $($missions -join ', ')"
}
