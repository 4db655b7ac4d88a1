# Holds the module against the data and reference values of a folder outside the checkout.
[CmdletBinding()]
param([string] $Reference, [string] $Name)

. "$PSScriptRoot/../TestRun.ps1"
$Reference = Resolve-Reference $Reference
& "$PSScriptRoot/Build.ps1"
Invoke-PesterSuite @(Get-TestFile Conformance $Name) -Reference $Reference
exit (Complete-TestRun)
