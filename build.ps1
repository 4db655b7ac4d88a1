[CmdletBinding()]
param([ValidateSet('Build')] [string] $Task = 'Build')

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

dotnet build "$PSScriptRoot/src/Srgm/Srgm.csproj" -c Release -v quiet --nologo
if ($LASTEXITCODE) { throw 'The build failed.' }
foreach ($target in 'netstandard2.0', 'net8.0') {
    $built = "$PSScriptRoot/src/Srgm/bin/Release/$target"
    $deps = New-Item -ItemType Directory -Force "$PSScriptRoot/module/bin/$target/deps"
    Copy-Item "$built/Srgm.dll" $deps.Parent
    Copy-Item "$built/*.dll" $deps -Exclude Srgm.dll
}
