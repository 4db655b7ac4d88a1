# What a user does first, with whichever Srgm is on the module path. Prints its results as JSON.
param([string] $LoadFirst, [string] $LoadLast)

$ErrorActionPreference = 'Stop'
if ($LoadFirst) { Add-Type -LiteralPath $LoadFirst }

(Import-FailureData -Sample ThirtyFailures739h).Times | Select-Object @{ Name = 'FailureTime'; Expression = { $_ } } | Export-Csv failures.csv
Import-FailureData failures.csv | Invoke-SrgmFit -Model LogLogistic | Export-Csv fit.csv
$trend = Import-FailureData failures.csv | Test-LaplaceTrend

# In Windows PowerShell a job does not start in the caller's folder.
$path = Convert-Path failures.csv
$fromJob = Start-Job { Import-FailureData -LiteralPath $using:path | Invoke-SrgmFit -Model LogLogistic } | Receive-Job -Wait -AutoRemoveJob
if ($LoadLast) { Add-Type -LiteralPath $LoadLast }

@{
    ModuleBase    = (Get-Module Srgm).ModuleBase
    LogLikelihood = [double] (Import-Csv fit.csv).LogLikelihood
    PValue        = $trend.PValue
    TypeFromJob   = $fromJob.GetType().FullName
    Examples      = @((Get-Help Test-LaplaceTrend).Examples.Example).Count
    About         = "$(Get-Help about_Srgm)"
    MathNet       = @([AppDomain]::CurrentDomain.GetAssemblies().GetName().Where({ $_.Name -eq 'MathNet.Numerics' }).ForEach({ $_.Version.Major }))
} | ConvertTo-Json
