using namespace System.Xml.Linq

$XmlNamespaces = [ordered] @{
    msh     = 'http://msh'
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}

# An element with text or other elements inside. Its name may have one of the prefixes above.
function Node([string] $Name, [object[]] $Content, [Collections.IDictionary] $Attribute = @{}) {
    $prefix, $local = $Name.Split(':')
    $element = [XElement]::new($local ? [XName]::Get($local, $XmlNamespaces[$prefix]) : [XName]::Get($Name))
    foreach ($key in $Attribute.Keys) { $element.SetAttributeValue($key, $Attribute[$key]) }
    foreach ($item in $Content) { foreach ($part in $item) { $element.Add([object] $part.psobject.BaseObject) } }
    $element
}

function Save-Xml([string] $Path, [XElement] $Element) {
    [XDocument]::new([object[]] @($Element)).Save($Path)
}
