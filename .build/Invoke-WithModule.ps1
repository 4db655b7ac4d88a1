# Runs a script with the built module imported and its one optional argument.
param([string] $Script, [string] $Argument)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../Srgm.psd1"
if ($Argument) { & $Script $Argument } else { & $Script }
