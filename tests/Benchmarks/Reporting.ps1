# The time and size of each chart and of the report, for a small data set and for a million failures.
param([string] $Reference)

$folder = [IO.Directory]::CreateTempSubdirectory()
try {
    # The expected failure times of a Goel-Okumoto process, each moved at random within its share of the curve.
    $random = [random]::new(1)
    $times = foreach ($i in 0..999999) { -1000 * [math]::Log(1 - ($i + $random.NextDouble()) / 1.1e6) }
    [IO.File]::WriteAllLines("$folder/million.txt", [string[]] $times)
    $sets = (Import-FailureData -Sample ThirtyFailures739h), (Import-FailureData "$folder/million.txt" -As FailureTimes)

    $kinds = (Get-Command Export-SrgmChart).Parameters.Kind.Attributes.ValidValues.Where({ $_ })
    $rows = foreach ($data in $sets) {
        foreach ($kind in @('html', 'md') + $kinds) {
            $watch = [Diagnostics.Stopwatch]::StartNew()
            $file = $kind -in $kinds ? ($data | Export-SrgmChart "$folder/chart.svg" $kind -PassThru) :
                ($data | Export-SrgmReport "$folder/report.$kind" -PassThru)
            [pscustomobject] @{ Failures = $data.FailureCount; Output = $kind; Seconds = $watch.Elapsed.TotalSeconds; Kilobytes = $file.Length / 1000 }
        }
    }
    $rows | Format-Table
}
finally {
    $folder.Delete($true)
}
