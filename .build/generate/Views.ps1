# The format file, from the short descriptions in module/views.

function ConvertTo-FormatXml([string] $Folder) {
    Node Configuration (Node ViewDefinitions $(
            foreach ($file in Get-ChildItem -LiteralPath $Folder -Filter '*.psd1' | Sort-Object Name) {
                $view = Import-PowerShellDataFile -LiteralPath $file.FullName
                $type = $view.Type -as [type]
                if (-not $type) { throw "$($file.Name): Srgm.dll has no public type $($view.Type)." }
                if ($view['Table']) { ConvertTo-View $view (ConvertTo-TableControl $type $view.Table) }
                if ($view['List']) { ConvertTo-View $view (ConvertTo-ListControl $type $view.List) }
            }
        ))
}

function ConvertTo-View([hashtable] $View, [Xml.Linq.XElement] $Control) {
    Node View @(
        Node Name $View.Type
        Node ViewSelectedBy (Node TypeName $View.Type)
        if ($View['GroupBy']) { Node GroupBy (Node PropertyName $View.GroupBy) }
        $Control
    )
}

function ConvertTo-TableControl([type] $Type, [hashtable[]] $Columns) {
    $headers = foreach ($column in $Columns) {
        $valueType = Get-PropertyType $Type $column.Property
        Node TableColumnHeader @(
            Node Label ($column['Label'] ?? $column.Property)
            if ($column['Width']) { Node Width $column.Width }
            Node Alignment ($valueType -in [int], [long], [double] ? 'Right' : 'Left')
        )
    }
    $cells = foreach ($column in $Columns) { Node TableColumnItem (ConvertTo-Value $column) }
    Node TableControl (Node TableHeaders $headers), (Node TableRowEntries (Node TableRowEntry (Node TableColumnItems $cells)))
}

function ConvertTo-ListControl([type] $Type, [hashtable[]] $Lines) {
    $items = foreach ($line in $Lines) {
        $null = Get-PropertyType $Type $line.Property
        Node ListItem (Node Label ($line['Label'] ?? $line.Property)), (ConvertTo-Value $line)
    }
    Node ListControl (Node ListEntries (Node ListEntry (Node ListItems $items)))
}

function ConvertTo-Value([hashtable] $Entry) {
    Node PropertyName $Entry.Property
    if ($Entry['Format']) { Node FormatString "{0:$($Entry.Format)}" }
}

function Get-PropertyType([type] $Type, [string] $Name) {
    $property = $Type.GetProperty($Name)
    if (-not $property) { throw "The view of $Type shows $Name, but the type has no such property." }
    [Nullable]::GetUnderlyingType($property.PropertyType) ?? $property.PropertyType
}
