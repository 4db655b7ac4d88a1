using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>
/// The whole of a data set or fit as one text, which is what survives Export-Clixml, jobs and remoting at any depth.
/// Those keep an object's ToString, so the text is made only when it is saved.
/// </summary>
internal sealed class SavedState(Func<string> save)
{
    /// <summary>The saved text of a deserialised <typeparamref name="T"/>, or null for anything else.</summary>
    public static string? Of<T>(PSObject source) =>
        source.TypeNames.Contains("Deserialized." + typeof(T).FullName)
            ? source.Properties["SavedState"]?.Value?.ToString()
            : null;

    public static bool IsLiveOrSaved<T>(PSObject source) => source.BaseObject is T || Of<T>(source) is not null;

    public override string ToString() => save();
}
