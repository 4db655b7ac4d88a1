using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Records;

/// <summary>What one entry of -Where or -Exclude met in its column.</summary>
internal sealed class FilterResult(Condition condition, bool excludes)
{
    public Condition Condition => condition;

    public bool Excludes => excludes;

    public string Parameter => excludes ? "-Exclude" : "-Where";

    /// <summary>The values that the column has, up to a limit, and whether each matched.</summary>
    public Dictionary<string, bool> Values { get; } = [];

    /// <summary>The wanted values that no row has.</summary>
    public List<WantedValue> Unmatched { get; } = [.. condition.Wanted];

    public IEnumerable<string> RejectedValues => Values.Where(value => value.Value == excludes).Select(value => value.Key);

    public string Note =>
        $"{Parameter} passed over {CellText.QuoteSome(RejectedValues, 6)} in {CellText.Quote(condition.Column)}.";
}

/// <summary>Puts one entry of -Where or -Exclude to each row, and matches each distinct value only once.</summary>
internal sealed class ConditionTest
{
    private const int MostRemembered = 10_000,
        LongestRemembered = 1000;

    private string? latest;
    private bool latestMatched;

    public ConditionTest(TableProfile profile, Condition condition, bool excludes)
    {
        (Excludes, Result) = (excludes, new(condition, excludes));
        Field = new(profile, condition.Column, Result.Parameter);
        Rejected = new($"that {Result.Parameter} rejected by {CellText.Quote(condition.Column)}");
    }

    public bool Excludes { get; }

    public RowField Field { get; }

    public FilterResult Result { get; }

    public Omission Rejected { get; }

    /// <summary>The row that was last tested has no value in the column.</summary>
    public bool WasEmpty { get; private set; }

    [MethodImpl(HotPath.Optimized)]
    public bool Rejects()
    {
        var values = Field.Read(withWhole: true);
        WasEmpty = values.Count == 0;
        bool any = WasEmpty && Matches("");
        for (int i = 0; i < values.Count; i++)
        {
            any |= Matches(values[i]);
        }

        return any == Excludes;
    }

    [MethodImpl(HotPath.Inlined)]
    private bool Matches(string value)
    {
        if (value != latest && !Result.Values.TryGetValue(value, out latestMatched))
        {
            latestMatched = MatchesNew(value);
        }

        latest = value;
        return latestMatched;
    }

    private bool MatchesNew(string value)
    {
        var matching = Array.FindAll(Result.Condition.Wanted, wanted => wanted.Matches(value));
        Result.Unmatched.RemoveAll(wanted => Array.IndexOf(matching, wanted) >= 0);
        if (Result.Values.Count < MostRemembered && value.Length < LongestRemembered)
        {
            Result.Values[value] = matching.Length > 0;
        }

        return matching.Length > 0;
    }
}
