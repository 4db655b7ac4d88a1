# Imports made-up tracker exports, and reads the largest with Import-Csv for comparison. Each run is a fresh process, so
# the times include loading and compiling the code, and the memory is the growth of that process's peak working set.
param([string] $Reference, [int] $Rows = 1000000, [int] $Runs = 3)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

Add-Type -TypeDefinition @'
using System;
using System.Globalization;
using System.IO;

public static class TrackerExport
{
    public static void Write(string path, int rows)
    {
        string[] components = { "Editor", "Sync", "Export", "Search", "Billing" }, priorities = { "High", "Medium", "Low" };
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.WriteLine("Summary,Issue key,Issue id,Issue Type,Status,Priority,Component,Reporter,Created,Updated,Labels,Description");
        for (int row = rows; row > 0; row--)
        {
            var created = new DateTime(2020, 1, 1).AddDays(1800 * Math.Pow((double)row / rows, 2));
            file.WriteLine(string.Format(CultureInfo.InvariantCulture,
                "\"Fault {0}, on save\",APP-{0},{0},{1},Done,{2},{3},user{4},{5:dd/MMM/yy h:mm tt},{6:dd/MMM/yy h:mm tt},ui,\"Open the file.\nIt says \"\"no\"\".\"",
                row, random.Next(10) == 0 ? "Story" : "Bug", priorities[random.Next(3)], components[random.Next(5)], random.Next(200), created, created.AddDays(3)));
        }
    }
}
'@

function Measure-Run([string] $Command, [string] $File, [int] $Times) {
    $script = @"
`$ProgressPreference = 'SilentlyContinue'
`$file = '$($File.Replace("'", "''"))'
`$shell = [Diagnostics.Process]::GetCurrentProcess()
`$before = `$shell.WorkingSet64
Import-Module '$("$PSScriptRoot/../../Srgm.psd1".Replace("'", "''"))'
`$clock = [Diagnostics.Stopwatch]::StartNew()
$Command
`$seconds = `$clock.Elapsed.TotalSeconds
`$shell.Refresh()
@{ Seconds = `$seconds; Megabytes = (`$shell.PeakWorkingSet64 - `$before) / 1MB } | ConvertTo-Json
"@
    $all = foreach ($run in 1..$Times) { & (Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')) -NoProfile -Command $script | ConvertFrom-Json }
    @($all | Sort-Object Seconds)[[int] [Math]::Floor($Times / 2)]
}

$folder = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) "srgm-import-$PID")
try {
    $small, $large = "$folder/small.csv", "$folder/large.csv"
    [TrackerExport]::Write($small, $Rows / 10)
    [TrackerExport]::Write($large, $Rows)
    $import = '$data = Import-FailureData $file -Where @{ ''Issue Type'' = ''Bug'' }'
    $tenth = Measure-Run $import $small $Runs
    $whole = Measure-Run $import $large $Runs
    $grouped = Measure-Run "$import -GroupBy Component" $large $Runs
    $streamed = Measure-Run 'Import-Csv $file | Out-Null' $large $Runs
    $kept = Measure-Run '$rows = Import-Csv $file' $large 1

    '{0:N0} rows, {1:N0} MB; the median of {2} runs' -f $Rows, ((Get-Item $large).Length / 1MB), $Runs
    $line = '{0,-44} {1,7:N2} s {2,6:N0} MB'
    $line -f 'Import-FailureData, a tenth of the rows', $tenth.Seconds, $tenth.Megabytes
    $line -f 'Import-FailureData', $whole.Seconds, $whole.Megabytes
    $line -f 'Import-FailureData -GroupBy', $grouped.Seconds, $grouped.Megabytes
    $line -f 'Import-Csv | Out-Null', $streamed.Seconds, $streamed.Megabytes
    $line -f '$rows = Import-Csv, one run', $kept.Seconds, $kept.Megabytes
    'Faster than Import-Csv: {0:N1} times if its rows are dropped, {1:N1} if kept (target: 5 or more)' -f ($streamed.Seconds / $whole.Seconds), ($kept.Seconds / $whole.Seconds)
    'Memory beyond the shell: {0:N0} MB (target: under 200)' -f $whole.Megabytes
    'Time for ten times the rows: {0:N1} times (target: 12 or less)' -f ($whole.Seconds / $tenth.Seconds)
}
finally {
    Remove-Item -LiteralPath $folder -Recurse
}
