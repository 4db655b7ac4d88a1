[CmdletBinding()]
param([string] $Destination)

. "$PSScriptRoot/../Package.ps1"
$moduleFolders = if ($Destination) {
    Resolve-UserPath $Destination
}
elseif ($IsWindows) {
    # The two editions keep separate folders, under a Documents that may have been moved to OneDrive.
    foreach ($edition in 'PowerShell', 'WindowsPowerShell') { Join-Path ([Environment]::GetFolderPath('MyDocuments')) $edition 'Modules' }
}
else {
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

foreach ($modules in $moduleFolders) {
    $folder = Join-Path $modules 'Srgm' $Version
    Copy-Module $folder
    Write-Host "Installed Srgm $Version in $folder"
}
