using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Interpretation;

/// <summary>Decides which rows are failures: those that pass -Where and are not pull requests.</summary>
internal sealed class RowFilter
{
    private const int MostRemembered = 10_000;

    private readonly Table table;
    private readonly ImportOptions options;
    private readonly ImportLog log;
    private readonly List<Test> tests = [];
    private readonly MixedKinds? kinds;
    private int columnsSeen,
        pullRequest = -1;

    public RowFilter(Table table, List<Column> columns, Plan plan, ImportOptions options, ImportLog log)
    {
        this.table = table;
        this.options = options;
        this.log = log;
        foreach (var condition in options.Where)
        {
            tests.Add(new(condition, new(table, condition.Column)));
        }

        if (!table.HoldsRecords)
        {
            CheckColumns();
        }

        kinds = tests.Count == 0 ? new(table, columns, plan, options) : null;
    }

    /// <summary>The filter picks among the failures of one run, as by severity, and not among runs.</summary>
    public bool OnlyClassifies => tests.TrueForAll(test => test.Field.Classifies);

    [MethodImpl(HotPath.Inlined)]
    public bool Passes()
    {
        if (columnsSeen < table.Columns.Count)
        {
            FindPullRequestColumn();
        }

        if (
            pullRequest >= 0
            && table[pullRequest] is { } mark
            && !CellText.Key(CellText.Of(mark)).IsIn(" no false 0 nan none null na ")
        )
        {
            log.LeaveOut("for pull requests");
            return false;
        }

        foreach (var test in tests)
        {
            if (!test.Passes())
            {
                log.LeaveOut(test.Reason);
                return false;
            }
        }

        kinds?.Observe();
        return true;
    }

    public void Finish(int kept)
    {
        CheckColumns();
        if (kept == 0 && tests.FindLast(test => test.Verdicts.Count > 0) is { } last && !last.Verdicts.ContainsValue(true))
        {
            throw log.Refusal(
                "NoMatchingRows",
                $"no {log.RowNoun} has {Wording.List(last.Condition.Wanted.Select(CellText.Quote), "or")} in "
                    + $"{CellText.Quote(last.Field.Name)}{(last == tests[0] ? "" : " and passes the rest of -Where")}. "
                    + $"Its values are {CellText.Some(last.Verdicts.Keys)}: change -Where to match.",
                ErrorKind.NotFound
            );
        }

        foreach (var test in tests.FindAll(test => log.LeftOut(test.Reason) > 0))
        {
            log.Note(
                "-Where passed over "
                    + $"{CellText.Some(test.Verdicts.Where(verdict => !verdict.Value).Select(verdict => verdict.Key), 6)} "
                    + $"in {CellText.Quote(test.Field.Name)}."
            );
        }

        kinds?.Warn(log);
    }

    private void CheckColumns()
    {
        if (tests.Find(test => !test.Field.Exists) is { } lost)
        {
            throw ColumnLookup.NotFound(table, lost.Field.Name, "-Where", options, log);
        }
    }

    // GitHub lists pull requests among its issues, and marks them only by this field.
    private void FindPullRequestColumn()
    {
        for (; columnsSeen < table.Columns.Count; columnsSeen++)
        {
            string name = table.Columns[columnsSeen];
            pullRequest =
                pullRequest < 0 && name.IndexOf(' ') < 0 && CellText.Key(name).IsIn(" pullrequest ispullrequest pullrequesturl ")
                    ? columnsSeen
                    : pullRequest;
        }
    }

    private sealed class Test(Condition condition, RowField rowField)
    {
        private string? latest;
        private bool verdict;

        public Condition Condition => condition;

        public RowField Field => rowField;

        public string Reason { get; } = $"that -Where rejected by {CellText.Quote(rowField.Name)}";

        public Dictionary<string, bool> Verdicts { get; } = [];

        [MethodImpl(HotPath.Optimized)]
        public bool Passes()
        {
            var values = rowField.Read(withWhole: true);
            for (int i = 0; i < values.Count; i++)
            {
                if (Matches(values[i]))
                {
                    return true;
                }
            }

            return values.Count == 0 && Matches("");
        }

        [MethodImpl(HotPath.Inlined)]
        private bool Matches(string value)
        {
            if (value != latest && !Verdicts.TryGetValue(latest = value, out verdict))
            {
                verdict = condition.Matches(value);
                if (Verdicts.Count < MostRemembered && value.Length < 1000)
                {
                    Verdicts[value] = verdict;
                }
            }

            return verdict;
        }
    }
}
