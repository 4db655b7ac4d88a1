[CmdletBinding()]
param([string] $Destination = $Artifacts)

. "$PSScriptRoot/../Package.ps1"
$staged = Join-Path $Artifacts 'package/Srgm'
Copy-Module $staged

$folder = [IO.Directory]::CreateDirectory((Resolve-UserPath $Destination)).FullName
$package = Join-Path $folder "Srgm.$Version.nupkg"
[IO.File]::Delete($package)

# Compress-PSResource imports nothing, so the module's assemblies stay out of this session.
Compress-PSResource -Path $staged -DestinationPath $folder
if (-not [IO.File]::Exists($package)) { throw "Compress-PSResource did not write $package." }
Write-Host "Packed $package"
