#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, demonstrates and installs Srgm.

.DESCRIPTION
Each task is a script in .build/tasks. Without PowerShell 7.4 or later, the .NET SDK fetches one:

    dotnet tool exec -y PowerShell@7.6.10 -- -NoProfile ./build.ps1 -Task Test

.PARAMETER Path
Demo: the file of failure data to analyse. Without it, a sample is used.

.PARAMETER Suite
Test: one suite in place of Core and Cmdlets. Browser needs Chromium, and Package needs git.

.PARAMETER Name
Test, Conformance, Benchmark: only the files or xUnit tests with this text in their names.

.PARAMETER Reference
Conformance, Benchmark: the folder of reference data.

.PARAMETER Destination
Pack: the folder for the package. Install: a folder of modules, in place of the current user's.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Lint', 'Conformance', 'Benchmark', 'Pack', 'Install')]
    [string] $Task = 'Build',
    [string] $Path,
    [ValidateSet('Core', 'Cmdlets', 'Browser', 'Package', 'PowerShell74')]
    [string] $Suite,
    [string] $Name,
    [string] $Reference,
    [string] $Destination
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/.build/Workspace.ps1"

try {
    $file = Get-ChildItem -LiteralPath "$PSScriptRoot/.build/tasks" | Where-Object BaseName -EQ $Task
    $script = $ExecutionContext.InvokeCommand.GetCommand($file.FullName, 'ExternalScript')
    $arguments = @{}
    foreach ($given in $PSBoundParameters.Keys.Where({ $_ -notin @('Task') + [Management.Automation.Cmdlet]::CommonParameters })) {
        if (-not $script.Parameters.ContainsKey($given)) { throw "The $Task task takes no -$given. See Get-Help ./build.ps1 -Detailed." }
        $arguments[$given] = $PSBoundParameters[$given]
    }

    $global:LASTEXITCODE = 0
    & $script @arguments
    exit $LASTEXITCODE
}
catch {
    # A task's own refusal is a sentence for the user. Anything else is a fault here, and keeps its place in the script.
    if (-not $_.Exception.PSObject.Properties['WasThrownFromThrowStatement']?.Value) { throw }
    $Host.UI.WriteErrorLine($_.Exception.Message)
    exit 1
}
