using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>Makes a live object from one that was serialised, on import and when it is bound to a parameter.</summary>
internal abstract class SavedObjectConverter<T> : PSObjectConverter
    where T : class
{
    protected sealed override bool Accepts(PSObject source) => SavedState.Of<T>(source) is not null;

    protected sealed override object Convert(PSObject source) => Open(SavedState.Of<T>(source)!);

    protected abstract T Open(string saved);
}
