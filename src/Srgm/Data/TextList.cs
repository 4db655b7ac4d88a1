using System.Collections.ObjectModel;

namespace Srgm;

/// <summary>Texts that Export-Csv writes one after another, and not as the name of their type.</summary>
internal sealed class TextList(string[] texts, string separator = " ") : ReadOnlyCollection<string>(texts)
{
    public override string ToString() => string.Join(separator, this);
}
