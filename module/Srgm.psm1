# This runs on Windows PowerShell 5.1 too, and at every start: it calls no cmdlet that would load another module.
# PowerShell 7.4 is the first on .NET 8. SRGM_BUILD names a build outright, so that the tests can load either.
$build = if ($env:SRGM_BUILD) { $env:SRGM_BUILD } elseif ([Environment]::Version.Major -ge 8) { 'net8.0' } else { 'netstandard2.0' }
$manifest = [IO.Path]::Combine($PSScriptRoot, 'bin', $build, 'Srgm.psd1')
if (-not [IO.File]::Exists($manifest)) {
    throw "Srgm is not built yet: $manifest is missing. Run ./build.ps1 beside Srgm.psd1 or, with only the .NET SDK: dotnet tool exec -y PowerShell@7.6.10 -- -NoProfile ./build.ps1"
}

Import-Module $manifest
