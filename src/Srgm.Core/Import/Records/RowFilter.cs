using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

internal enum RowVerdict
{
    Kept,
    NotWanted,

    /// <summary>It fails -Where only by cells that are empty.</summary>
    Unlabelled,
    Excluded,
}

/// <summary>
/// Decides which rows are failures: those that pass all of -Where and none of -Exclude, and are not pull requests.
/// </summary>
internal sealed class RowFilter
{
    private readonly Table table;
    private readonly List<ConditionTest> tests = [];
    private readonly Omission pullRequests = new("for pull requests");
    private Omission? reason;
    private int columnsSeen,
        pullRequest = -1;

    public RowFilter(TableProfile profile, Condition[] where, Condition[] exclude)
    {
        table = profile.Table;
        Array.ForEach(where, condition => tests.Add(new(profile, condition, excludes: false)));
        Array.ForEach(exclude, condition => tests.Add(new(profile, condition, excludes: true)));
        tests.ForEach(test => test.Field.Require(atEnd: false));
    }

    /// <summary>The filter picks among the failures of one run, as by severity, and not among runs.</summary>
    public bool ChoosesOnlyKinds => tests.TrueForAll(test => test.Field.NamesKinds);

    public List<Omission> LeftOut => [pullRequests, .. tests.ConvertAll(test => test.Rejected)];

    public List<string> Notes => tests.FindAll(test => test.Rejected.Rows > 0).ConvertAll(test => test.Result.Note);

    /// <summary>Every test sees every row, so that a wanted value which matches nothing is known to be absent.</summary>
    /// <param name="readable">If not, the row is counted as left out only by <see cref="CountLeftOut"/>.</param>
    [MethodImpl(HotPath.Optimized)]
    public RowVerdict Judge(bool readable)
    {
        ConditionTest? failed = null;
        bool onlyEmpty = true;
        for (int i = 0; i < tests.Count; i++)
        {
            if (tests[i].Rejects())
            {
                failed ??= tests[i];
                onlyEmpty &= tests[i].WasEmpty && !tests[i].Excludes;
            }
        }

        reason = IsPullRequest() ? pullRequests : failed?.Rejected;
        if (readable)
        {
            CountLeftOut();
        }

        return failed switch
        {
            _ when reason == pullRequests => RowVerdict.NotWanted,
            null => RowVerdict.Kept,
            { Excludes: true } => RowVerdict.Excluded,
            _ => onlyEmpty ? RowVerdict.Unlabelled : RowVerdict.NotWanted,
        };
    }

    public void CountLeftOut() => reason?.Add(table.RowNumber);

    public List<FilterResult> Finish()
    {
        tests.ForEach(test => test.Field.Require(atEnd: true));
        return tests.ConvertAll(test => test.Result);
    }

    // GitHub lists pull requests among its issues, and marks them only by a field that its issues lack.
    [MethodImpl(HotPath.Inlined)]
    private bool IsPullRequest()
    {
        for (; pullRequest < 0 && columnsSeen < table.Columns.Count; columnsSeen++)
        {
            string name = table.Columns[columnsSeen];
            bool marks = name.IndexOf(' ') < 0 && name.Means(NameTerm.PullRequest);
            pullRequest = marks ? columnsSeen : -1;
        }

        return pullRequest >= 0 && table[pullRequest] is { } mark && !CellText.Of(mark).Means(ValueTerm.No);
    }
}
