# Writes report.html and summary.md, and exits with 1 unless every data set meets the target.
param(
    [Parameter(Mandatory)] [object[]] $Data,
    [double] $Horizon = 30,
    [int] $MaxFailures = 3
)

$ErrorActionPreference = 'Stop'
$target = @{ Horizon = $Horizon; MaxFailures = $MaxFailures }

$Data | Export-SrgmReport report.html @target
$Data | Export-SrgmReport summary.md @target

$verdicts = $Data | Test-SrgmRelease @target -Detailed
$verdicts | Format-List
if ($verdicts.Ready -contains $false) { exit 1 }
exit 0
