# The format file, from the short descriptions in module/views. PowerShell parses every script in it at each import, so a
# cell is a script only where a property and a format string cannot do its work.

function ConvertTo-FormatXml([string] $Folder) {
    Node Configuration (Node ViewDefinitions $(
            foreach ($file in Get-ChildItem -LiteralPath $Folder -Filter '*.psd1' | Sort-Object Name) {
                $view = Import-PowerShellDataFile -LiteralPath $file.FullName
                $type = $view.Type -as [type]
                if (-not $type) { throw "$($file.Name): Srgm.dll has no public type $($view.Type)." }
                if ($view['Table']) { ConvertTo-View $type $view (ConvertTo-TableControl $type $view.Table) }
                if ($view['List']) { ConvertTo-View $type $view (ConvertTo-ListControl $type $view.List) }
            }
        ))
}

function ConvertTo-View([type] $Type, [hashtable] $View, [Xml.Linq.XElement] $Control) {
    Node View @(
        Node Name $Type.FullName
        Node ViewSelectedBy (Node TypeName $Type.FullName)
        if ($View['GroupBy']) { ConvertTo-Heading $Type $View.GroupBy $View['Heading'] }
        $Control
    )
}

# "DataName: bugs, TimeUnit: Days": the group, and then each further entry that has a value.
function ConvertTo-Heading([type] $Type, [string] $GroupBy, [hashtable[]] $Entries) {
    $parts = foreach ($entry in @(if ($Type.GetProperty('TimeUnit')) { @{ Property = 'TimeUnit' } }) + $Entries.Where({ $_ })) {
        $null = Get-PropertyType $Type $entry.Property
        $value = "`$_.$($entry.Property)"
        " + `$(if ([string] $value -ne '$($entry['Unless'])') { ', $($entry['Label'] ?? $entry.Property): {0:$($entry['Format'])}' -f $value })"
    }
    Node GroupBy ($parts ? (Node ScriptBlock "`$_.$GroupBy$(-join $parts)") : (Node PropertyName $GroupBy)), (Node Label $GroupBy)
}

function ConvertTo-TableControl([type] $Type, [hashtable[]] $Columns) {
    $headers = foreach ($column in $Columns) {
        Node TableColumnHeader @(
            Node Label ($column['Label'] ?? $column.Property)
            if ($column['Width']) { Node Width $column.Width }
            Node Alignment ((Get-PropertyType $Type $column.Property) -in [int], [long], [double] ? 'Right' : 'Left')
        )
    }
    $cells = foreach ($column in $Columns) { Node TableColumnItem (ConvertTo-Value $Type $column) }
    $row = Node TableRowEntry (Node Wrap), (Node TableColumnItems $cells)
    Node TableControl (Node TableHeaders $headers), (Node TableRowEntries $row)
}

function ConvertTo-ListControl([type] $Type, [hashtable[]] $Lines) {
    $items = foreach ($line in $Lines) {
        # As a condition, a property is false at 0 too.
        $present = (Get-PropertyType $Type $line.Property) -eq [string] ?
            (Node PropertyName $line.Property) : (Node ScriptBlock "'' -ne [string] `$_.$($line.Property)")
        Node ListItem @(
            Node Label ($line['Label'] ?? $line.Property)
            if ($line['Optional']) { Node ItemSelectionCondition $present }
            ConvertTo-Value $Type $line
        )
    }
    Node ListControl (Node ListEntries (Node ListEntry (Node ListItems $items)))
}

function ConvertTo-Value([type] $Type, [hashtable] $Entry) {
    if ($Entry['Script']) { return Node ScriptBlock $Entry.Script }
    $script = Get-NumberScript $Type $Entry
    if ($Entry['Date']) {
        $null = Get-PropertyType $Type $Entry.Date
        $script = "if (`$_.$($Entry.Date)) { $(Get-DateScript $Entry) } else { $($script ?? "'{0:$($Entry['Format'])}' -f `$_.$($Entry.Property)") }"
    }

    if ($script) { return Node ScriptBlock $script }
    Node PropertyName $Entry.Property
    if ($Entry['Format']) { Node FormatString "{0:$($Entry.Format)}" }
}

# A number that would overflow its column gives up digits instead. Nothing where it cannot overflow.
function Get-NumberScript([type] $Type, [hashtable] $Entry) {
    $value, $format, $width = "`$_.$($Entry.Property)", $Entry['Format'], $Entry['Width']
    if (-not $format -or -not $width -or (Get-PropertyType $Type $Entry.Property) -ne [double]) { return }

    # In a G format, 1.5E+10 is five longer than its digits.
    if ($format -match '^G(\d+)$' -and 5 + $Matches[1] -le $width) { return }
    $formats = "'$format', `$(if ($value -ge 100) { '0' } else { 'G4' }), 'G3', '0.0E+0', '0E+0'"
    "foreach (`$f in $formats) { `$text = `"{0:`$f}`" -f $value; if (`$text.Length -le $width) { break } }; " +
        ($width -lt 8 ? "`$text -replace 'Infinity', 'Inf'" : '$text')
}

# In a table, only data measured in less than days shows the time of day, which wraps under the date.
function Get-DateScript([hashtable] $Entry) {
    $date = "`$_.$($Entry.Date)"
    if (-not $Entry['Width']) { return "'{0:yyyy-MM-dd HH:mm}' -f $date" }
    "`$(if (`$_.TimeUnit -in 'Days', 'Weeks') { '{0:yyyy-MM-dd}' } else { `"{0:yyyy-MM-dd}``n{0:HH:mm:ss}`" }) -f $date"
}

function Get-PropertyType([type] $Type, [string] $Name) {
    $property = $Type.GetProperty($Name)
    if (-not $property) { throw "The view of $Type shows $Name, but the type has no such property." }
    [Nullable]::GetUnderlyingType($property.PropertyType) ?? $property.PropertyType
}
