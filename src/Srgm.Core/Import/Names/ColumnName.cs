using System.Text;
using Srgm.Core.Data;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Names;

/// <summary>What a column's name says about it, whatever its letter case, accents and punctuation.</summary>
internal sealed class ColumnName
{
    private const int MaxLength = 80;

    private readonly List<string> words = [];
    private readonly NameTerm ofWhole,
        ofWords;

    public ColumnName(string text)
    {
        Leaf = text = WithoutContainers(text.Length > MaxLength ? "?" : text).Trim();
        IsNested = text.IndexOf('.') > 0 && text.IndexOf(' ') < 0;
        Split(text);
        FullKey = string.Concat(words);
        Unit = FindUnit();

        // "FT (ms)" and "FT(n 1000)" are both FT.
        Key =
            text.IndexOfAny(['(', '[']) is > 0 and int bracket && !FullKey.StartsWith("customfield", StringComparison.Ordinal)
                ? CellText.Key(text.Substring(0, bracket))
                : FullKey;
        ofWhole = text switch
        {
            "#" or "№" => NameTerm.Number,
            "C(i)" or "C(t)" or "N(t)" or "m(t)" or "M(t)" => NameTerm.RunningTotal,
            _ => Vocabulary.OfName(Key),
        };
        foreach (string word in words)
        {
            ofWords |= Vocabulary.OfName(word);
        }

        Role = text.IndexOf('%') >= 0 ? ColumnRole.Unknown : NamingRules.RoleOf(this);
    }

    /// <summary>The name as written, without levels such as "fields." or "System.".</summary>
    public string Leaf { get; }

    /// <summary>The name as it is compared, without a remark in brackets.</summary>
    public string Key { get; }

    public string FullKey { get; }

    /// <summary>It has words in brackets, as "FT (ms)" does.</summary>
    public bool HasRemark => Key != FullKey;

    public ColumnRole Role { get; }

    public TimeUnit? Unit { get; }

    /// <summary>A field of something that belongs to the row, such as milestone.created_at.</summary>
    public bool IsNested { get; }

    public int WordCount => words.Count;

    public bool NamesVersion =>
        EndsIn(NameTerm.Version) || Key.EndsWith("versions", StringComparison.Ordinal) || (!IsNested && HasWord("version"));

    public static ColumnRole RoleOf(string text) => new ColumnName(text).Role;

    public static bool IsKnown(string text) => RoleOf(text) != ColumnRole.Unknown;

    /// <summary>One known name may be a word of a title. Two make a header.</summary>
    public static bool AreHeader(IEnumerable<string> texts) => texts.Count(IsKnown) > 1;

    public static bool IsCreation(string text) => text.Length <= MaxLength && text.Means(NameTerm.Creation);

    /// <summary>Whether the whole name has any of the meanings.</summary>
    public bool Is(NameTerm any) => (ofWhole & any) != 0;

    /// <summary>Whether some word of the name has any of the meanings.</summary>
    public bool Has(NameTerm any) => (ofWords & any) != 0;

    public bool HasWord(string word) => words.Contains(word);

    /// <param name="nested">Whether the field of a nested object counts too.</param>
    public bool EndsIn(NameTerm any, bool nested = false) =>
        words.Count > 0 && (nested || !IsNested) && (Vocabulary.OfName(words[words.Count - 1]) & any) != 0;

    private static string WithoutContainers(string text)
    {
        while (text.IndexOf('.') is > 0 and int dot && text.Substring(0, dot).Means(NameTerm.Container))
        {
            text = text.Substring(dot + 1);
        }

        return text;
    }

    private TimeUnit? FindUnit()
    {
        string word = words.FindLast(other => UnitWords.Parse(other) is not null) ?? "";

        // A column called H, and the s of "Component/s", are no units.
        return word.Length == 1 && (words.Count == 1 || Leaf.IndexOf('/') >= 0) ? null : UnitWords.Parse(word);
    }

    private void Split(string text)
    {
        var word = new StringBuilder();
        for (int i = 0; i <= text.Length; i++)
        {
            bool inWord = i < text.Length && (char.IsDigit(text[i]) || CellText.IsLetter(text[i]));
            if (word.Length > 0 && (!inWord || (char.IsUpper(text[i]) && char.IsLower(text[i - 1]))))
            {
                words.Add(CellText.Key(word.ToString()));
                word.Clear();
            }

            if (inWord)
            {
                word.Append(text[i]);
            }
        }
    }
}
