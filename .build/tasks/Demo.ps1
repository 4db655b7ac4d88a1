[CmdletBinding()]
param([string] $Path)

if ($Path -and -not (Test-Path -LiteralPath $Path -PathType Leaf)) {
    throw "There is no file $(Resolve-UserPath $Path). Pass -Path with a file of failure data, or leave it out to use a sample."
}

& "$PSScriptRoot/Build.ps1"
Invoke-InFreshProcess "$PSScriptRoot/../Invoke-WithModule.ps1" @("$PSScriptRoot/../Show-Analysis.ps1"; if ($Path) { Resolve-UserPath $Path })
