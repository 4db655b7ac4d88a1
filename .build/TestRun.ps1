# Runs suites of tests, each in a process of its own, and adds up their results.

$Tally = @{ Passed = 0; Failed = 0; Skipped = 0 }

function Invoke-XunitSuite([string] $Name) {
    Write-Host '== xUnit'
    $results = Join-Path $Artifacts "results/$([guid]::NewGuid()).trx"
    $filter = @(if ($Name) { '--filter', $Name })
    dotnet test "$Root/tests/Srgm.Core.Tests" --configuration Release --nologo --logger "trx;LogFileName=$results" @filter | Write-Host
    $counts = @{ Passed = 0; Failed = 0; Skipped = 0 }
    if ([IO.File]::Exists($results)) {
        $counters = ([xml] [IO.File]::ReadAllText($results)).TestRun.ResultSummary.Counters
        $counts = @{ Passed = +$counters.passed; Failed = $counters.executed - $counters.passed; Skipped = $counters.total - $counters.executed }
        [IO.File]::Delete($results)
    }
    Add-Result $counts $LASTEXITCODE
}

function Get-TestFile([string] $Folder, [string] $Name) {
    Get-SourceFile "tests/$Folder" | Where-Object Name -Like '*.Tests.ps1' | Where-Object Name -Like "*$Name*" | ForEach-Object FullName
}

# Runs the files once in each setting, in as many processes at a time as there are cores.
function Invoke-PesterSuite {
    param(
        [string[]] $Files,
        # Without a Build, the module chooses as it does for users.
        [hashtable[]] $Settings = @{ Build = ''; Culture = 'en-US'; TimeZone = 'UTC' },
        [string] $Reference,
        [string] $Executable = (Get-Pwsh)
    )
    if (-not $Files) { return }
    $cores, $pester = [Environment]::ProcessorCount, (Get-PesterManifest)

    # With fewer settings than cores, the files are dealt out among several processes.
    $processes = [math]::Clamp([int] [math]::Floor($cores / $Settings.Count), 1, $Files.Count)
    $running = [Collections.Generic.List[hashtable]]::new()
    try {
        foreach ($setting in $Settings) {
            foreach ($share in 0..($Files.Count - 1) | Group-Object { $_ % $processes }) {
                if ($running.Count -eq $cores) { Receive-PesterJob $running }
                $running.Add((Start-PesterJob $Executable ($setting + @{ Files = @($Files[$share.Group]); Reference = $Reference; Pester = $pester })))
            }
        }
        while ($running) { Receive-PesterJob $running }
    }
    finally {
        foreach ($job in $running) { $job.Process.Kill($true) }
    }
}

function Start-PesterJob([string] $Executable, [hashtable] $Job) {
    $file = Join-Path $Artifacts "results/$([guid]::NewGuid()).json"
    $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($file))
    $Job | ConvertTo-Json | Set-Content -LiteralPath $file

    $arguments = '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', "$PSScriptRoot/Invoke-PesterJob.ps1", $file
    $start = [Diagnostics.ProcessStartInfo]::new($Executable, [string[]] $arguments)
    $start.RedirectStandardOutput, $start.WorkingDirectory = $true, $Root

    # These pass down to jobs as well. Windows ignores the last two: there the runner sets the culture, and the zone is the machine's.
    $start.Environment['SRGM_BUILD'] = $Job.Build
    $start.Environment['LC_ALL'] = "$($Job.Culture.Replace('-', '_')).UTF-8"
    $start.Environment['TZ'] = $Job.TimeZone
    $process = [Diagnostics.Process]::Start($start)
    @{ File = $file; Process = $process; Output = $process.StandardOutput.ReadToEndAsync() }
}

# Waits for whichever job ends first, and shows its output in one piece. The waits are short so that Ctrl+C is heard.
function Receive-PesterJob([Collections.Generic.List[hashtable]] $Running) {
    do { $first = [Threading.Tasks.Task]::WaitAny([Threading.Tasks.Task[]] $Running.Output, 200) } while ($first -lt 0)
    $job = $Running[$first]
    $Running.RemoveAt($first)
    $job.Process.WaitForExit()
    Write-Host $job.Output.Result.TrimEnd()

    $counts = (Get-Content -LiteralPath $job.File -Raw | ConvertFrom-Json -AsHashtable)['Result'] ?? @{ Passed = 0; Failed = 1; Skipped = 0 }
    [IO.File]::Delete($job.File)
    Add-Result $counts $job.Process.ExitCode
}

# Pester comes from NuGet, as a download of the xUnit project, so that the tests need no gallery.
function Get-PesterManifest {
    $project = "$Root/tests/Srgm.Core.Tests/Srgm.Core.Tests.csproj"
    $assets = "$Root/tests/Srgm.Core.Tests/obj/project.assets.json"
    $version = (Select-Xml -LiteralPath $project -XPath '//PackageDownload[@Include="Pester"]').Node.Version.Trim('[]'.ToCharArray())
    foreach ($attempt in 1, 2) {
        if ([IO.File]::Exists($assets)) {
            $packages = (Get-Content -LiteralPath $assets -Raw | ConvertFrom-Json -AsHashtable).project.restore.packagesPath
            $manifest = Join-Path $packages "pester/$version/tools/Pester.psd1"
            if ([IO.File]::Exists($manifest)) { return $manifest }
        }
        Invoke-Dotnet restore $project --verbosity quiet --force | Write-Host
    }
    throw "The restore of $project did not bring Pester $version."
}

# A suite that fails outside any test, as by a crash or a compile error, counts as one failure.
function Add-Result([Collections.IDictionary] $Counts, [int] $ExitCode) {
    if ($ExitCode -and -not $Counts.Failed) { $Counts.Failed = 1 }
    foreach ($key in @($Tally.Keys)) { $Tally[$key] += $Counts[$key] }
}

# Prints the closing line and returns the exit code.
function Complete-TestRun {
    if (-not ($Tally.Passed + $Tally.Failed + $Tally.Skipped)) { throw 'No test ran. Check -Name against the files in tests/.' }
    Write-Host "$($Tally.Passed) passed, $($Tally.Failed) failed$(if ($Tally.Skipped) { ", $($Tally.Skipped) skipped" })"
    [int] ($Tally.Failed -gt 0)
}
