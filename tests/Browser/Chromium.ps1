# Drives headless Chromium over its DevTools protocol. That is a few JSON messages, so it needs no driver package.

function Start-Chromium([string] $UserData) {
    $program = Get-Command chromium, chromium-browser, google-chrome -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $program) { throw 'The browser tests need chromium on PATH.' }
    $arguments = @(
        '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update'
        '--disable-sync', '--host-resolver-rules=MAP * ~NOTFOUND', '--remote-debugging-port=0', "--user-data-dir=$UserData", 'about:blank'
        if (-not $IsWindows -and (id -u) -eq '0') { '--no-sandbox' }
    )
    $start = [Diagnostics.ProcessStartInfo]::new($program.Source, [string[]] $arguments)
    $start.RedirectStandardError = $true
    $browser = @{ Process = [Diagnostics.Process]::Start($start); Id = 0; Session = $null; Events = @() }
    $browser.Socket = [Net.WebSockets.ClientWebSocket]::new()
    try {
        do {
            $line = $browser.Process.StandardError.ReadLineAsync().WaitAsync([timespan]::FromMinutes(1)).GetAwaiter().GetResult()
            if ($null -eq $line) { throw 'Chromium ended before it was ready.' }
        } until ($line -match 'ws://\S+')
        $null = $browser.Process.StandardError.ReadToEndAsync()
        $browser.Socket.Options.Proxy = $null
        $null = $browser.Socket.ConnectAsync($Matches[0], [Threading.CancellationToken]::None).GetAwaiter().GetResult()

        $tab = Send-Chromium $browser Target.createTarget @{ url = 'about:blank' }
        $browser.Session = (Send-Chromium $browser Target.attachToTarget @{ targetId = $tab.targetId; flatten = $true }).sessionId
        foreach ($domain in 'Page', 'Network', 'Log', 'Runtime') { $null = Send-Chromium $browser "$domain.enable" }
        $browser
    }
    catch {
        Stop-Chromium $browser
        throw
    }
}

function Stop-Chromium([hashtable] $Browser) {
    $Browser.Socket.Dispose()
    $Browser.Process.Kill($true)
    $Browser.Process.WaitForExit()
}

# Returns the command's result. Events that arrive meanwhile are kept in $Browser.Events.
function Send-Chromium([hashtable] $Browser, [string] $Method, [hashtable] $Parameters = @{}) {
    $command = @{ id = ++$Browser.Id; method = $Method; params = $Parameters }
    if ($Browser.Session) { $command.sessionId = $Browser.Session }
    $bytes = [Text.Encoding]::UTF8.GetBytes(($command | ConvertTo-Json -Depth 5))
    $null = $Browser.Socket.SendAsync([ArraySegment[byte]] $bytes, 'Text', $true, [Threading.CancellationToken]::None).GetAwaiter().GetResult()
    do { $message = Receive-Chromium $Browser } until ($message['id'] -eq $command.id)
    if ($message['error']) { throw "${Method}: $($message.error.message)" }
    $message.result
}

function Receive-Chromium([hashtable] $Browser) {
    $buffer, $whole = [ArraySegment[byte]] [byte[]]::new(65536), [IO.MemoryStream]::new()
    do {
        $part = $Browser.Socket.ReceiveAsync($buffer, [Threading.CancellationTokenSource]::new(60000).Token).GetAwaiter().GetResult()
        $whole.Write($buffer.Array, 0, $part.Count)
    } until ($part.EndOfMessage)
    $message = [Text.Encoding]::UTF8.GetString($whole.ToArray()) | ConvertFrom-Json -AsHashtable
    if ($message['method']) { $Browser.Events += $message }
    $message
}

# Opens a file, and tells what it logged and asked for, and what is wrong with its layout.
function Open-Page([hashtable] $Browser, [string] $Path, [int] $Width, [string] $Media = 'screen') {
    $null = Send-Chromium $Browser Emulation.setDeviceMetricsOverride @{ width = $Width; height = 800; deviceScaleFactor = 1; mobile = $false }
    $null = Send-Chromium $Browser Emulation.setEmulatedMedia @{ media = $Media }
    $Browser.Events = @()
    $address = [uri]::new((Convert-Path -LiteralPath $Path), [UriKind]::Absolute).AbsoluteUri
    $null = Send-Chromium $Browser Page.navigate @{ url = $address }
    while ('Page.loadEventFired' -notin $Browser.Events.ForEach({ $_.method })) { $null = Receive-Chromium $Browser }

    $answer = Send-Chromium $Browser Runtime.evaluate @{ expression = [IO.File]::ReadAllText("$PSScriptRoot/inspect.js"); returnByValue = $true }
    if ($answer['exceptionDetails']) { throw $answer.result.description }
    $answer.result.value + @{
        Console  = @($Browser.Events.Where({ $_.method -in 'Log.entryAdded', 'Runtime.consoleAPICalled', 'Runtime.exceptionThrown' }).ForEach({
                    $_.params | ConvertTo-Json -Depth 9 -Compress
                }))
        Requests = @($Browser.Events.Where({ $_.method -eq 'Network.requestWillBeSent' }).ForEach({ $_.params.request.url }).Where({
                    $_ -ne $address -and $_ -notlike 'data:*'
                }))
    }
}
