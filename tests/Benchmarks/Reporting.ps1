# The time and size of each chart and of the report, for a small data set and for a million failures.
param([string] $Reference)

function Measure-Export([string] $Output, [string] $From, [scriptblock] $Export) {
    $watch, $before = [Diagnostics.Stopwatch]::StartNew(), (Get-Process -Id $PID).CPU
    $file = & $Export
    [pscustomobject] @{
        Failures   = $data.FailureCount
        Output     = $Output
        From       = $From
        Seconds    = $watch.Elapsed.TotalSeconds
        CpuSeconds = (Get-Process -Id $PID).CPU - $before
        Kilobytes  = $file.Length / 1000
    }
}

$folder = [IO.Directory]::CreateTempSubdirectory()
try {
    # The expected failure times of a Goel-Okumoto process, each moved at random within its share of the curve.
    $random = [random]::new(1)
    $times = foreach ($i in 0..999999) { -1000 * [math]::Log(1 - ($i + $random.NextDouble()) / 1.1e6) }
    [IO.File]::WriteAllLines("$folder/million.txt", [string[]] $times)
    $sets = (Import-FailureData -Sample ThirtyFailures739h), (Import-FailureData "$folder/million.txt" -As FailureTimes)

    $sets | ForEach-Object {
        $data = $_
        Measure-Export html data { $data | Export-SrgmReport "$folder/report.html" -PassThru }
        Measure-Export md data { $data | Export-SrgmReport "$folder/report.md" -PassThru }
        foreach ($kind in 'MeanValue', 'Laplace', 'BoxPlot', 'Forecast', 'Reliability', 'UPlot') {
            Measure-Export $kind data { $data | Export-SrgmChart "$folder/chart.svg" $kind -PassThru }
        }

        # Given data, each of these would first fit every default model, which the MeanValue row above has timed.
        $fits = $data | Invoke-SrgmFit -Model GoelOkumoto, LogLogistic, HalfLogistic
        foreach ($kind in 'MeanValue', 'Intensity', 'Error', 'Density', 'Distribution', 'DetectionRate') {
            Measure-Export $kind '3 fits' { $fits | Export-SrgmChart "$folder/chart.svg" $kind -PassThru }
        }
    } | Format-Table -AutoSize
}
finally {
    $folder.Delete($true)
}
