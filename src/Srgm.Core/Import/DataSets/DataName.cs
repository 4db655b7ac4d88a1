using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.DataSets;

/// <param name="Whole">The data's name, if there are no groups.</param>
/// <param name="Prefix">What comes before a group's name, if anything.</param>
internal sealed record DataName(string Whole, string? Prefix)
{
    /// <summary>
    /// What the names of joined files begin with: "bugs" for bugs-1.csv and bugs-2.csv, or else the first name.
    /// </summary>
    public static string Common(IReadOnlyList<string> paths)
    {
        string[] names = [.. paths.Select(path => Path.GetFileName(path).Split('.')[0])];
        string stem = names[0];
        while (stem.Length > 0 && !Array.TrueForAll(names, name => OpensWithWord(name, stem)))
        {
            stem = stem.Substring(0, stem.Length - 1);
        }

        return InertText.Name(stem.Length > 0 ? stem : Path.GetFileNameWithoutExtension(paths[0]));
    }

    public string Of(RowGroup group)
    {
        string?[] parts = [group.Version, .. group.Labels];
        string label = InertText.Name(string.Join("/", Array.FindAll(parts, part => part is not null)));
        return label.Length == 0 ? Whole
            : Prefix is null ? label
            : $"{Prefix}/{label}";
    }

    private static bool OpensWithWord(string name, string stem) =>
        name == stem
        || (
            name.StartsWith(stem, StringComparison.Ordinal)
            && char.IsLetter(stem[stem.Length - 1])
            && !char.IsLetter(name[stem.Length])
        );
}
