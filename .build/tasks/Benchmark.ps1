[CmdletBinding()]
param([string] $Reference, [string] $Name)

if ($Reference) { $Reference = Resolve-Reference $Reference }
$all = Get-ChildItem -LiteralPath "$Root/tests/Benchmarks" -Filter '*.ps1'
$chosen = @($all | Where-Object BaseName -Like "*$Name*")
if (-not $chosen) { throw "No benchmark has '$Name' in its name. They are: $($all.BaseName -join ', ')." }

& "$PSScriptRoot/Build.ps1"
foreach ($benchmark in $chosen) {
    Write-Host "== $($benchmark.BaseName)"
    Invoke-InFreshProcess "$PSScriptRoot/../Invoke-WithModule.ps1" ($benchmark.FullName, $Reference).Where({ $_ })
}
