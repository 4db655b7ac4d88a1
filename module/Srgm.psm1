# PowerShell 7.4 is the first on .NET 8. SRGM_BUILD names a build outright, so that the tests can load either.
$build = if ($env:SRGM_BUILD) { $env:SRGM_BUILD } elseif ([Environment]::Version.Major -ge 8) { 'net8.0' } else { 'netstandard2.0' }
Import-Module ([IO.Path]::Combine($PSScriptRoot, 'bin', $build, 'Srgm.dll'))

# Data and fits that come back from Import-Clixml, a job or a remote session become live objects again.
# The manifest cannot say this, because its type files are read before the assembly is loaded.
Update-TypeData -TypeName 'Deserialized.Srgm.FailureData' -TargetTypeForDeserialization ([Srgm.FailureData]) -Force
