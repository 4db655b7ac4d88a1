using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Interpretation;

/// <summary>Decides which rows are failures: those that pass -Where and are not pull requests. It also notices rows of mixed kinds.</summary>
internal sealed class RowFilter
{
    private const int MostRemembered = 10_000, MostKinds = 50;

    private readonly Table table;
    private readonly ImportOptions options;
    private readonly ImportLog log;
    private readonly List<Test> tests = [];
    private readonly List<Column> kinds = [];
    private readonly List<HashSet<string>> kindsSeen = [];
    private int columnsSeen, pullRequest = -1;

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

        if (tests.Count == 0)
        {
            kinds = columns.FindAll(column => column.Role == ColumnRole.Type && column != plan.Indicator
                && (options.GroupBy is null || Array.IndexOf(ColumnLookup.Find(table, options.GroupBy), column.Index) < 0));

            // Windows events have both Level and LevelDisplayName.
            kinds = kinds.Exists(column => !column.HoldsNumbers && column.Cells.Count > 0)
                ? kinds.FindAll(column => !column.HoldsNumbers)
                : kinds;
            kinds.ForEach(_ => kindsSeen.Add(new(StringComparer.OrdinalIgnoreCase)));
        }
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

        if (pullRequest >= 0 && table[pullRequest] is { } mark && !CellText.Key(CellText.Of(mark)).IsIn(" no false 0 nan none null na "))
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

        for (int i = 0; i < kinds.Count; i++)
        {
            if (kindsSeen[i].Count < MostKinds && table[kinds[i].Index] is { } kind)
            {
                kindsSeen[i].Add(CellText.Plain(CellText.Of(kind)));
            }
        }

        return true;
    }

    public void Finish(int kept)
    {
        CheckColumns();
        if (kept == 0 && tests.FindLast(test => test.Verdicts.Count > 0) is { } last && !last.Verdicts.ContainsValue(true))
        {
            throw log.Refusal("NoMatchingRows", $"no {log.RowNoun} has {Wording.List(last.Condition.Wanted.Select(CellText.Quote), "or")} in "
                + $"{CellText.Quote(last.Field.Name)}{(last == tests[0] ? "" : " and passes the rest of -Where")}. "
                + $"Its values are {CellText.Some(last.Verdicts.Keys)}: change -Where to match.", ErrorKind.NotFound);
        }

        foreach (var test in tests.FindAll(test => log.LeftOut(test.Reason) > 0))
        {
            log.Note($"-Where passed over {CellText.Some(test.Verdicts.Where(verdict => !verdict.Value).Select(verdict => verdict.Key), 6)} "
                + $"in {CellText.Quote(test.Field.Name)}.");
        }

        if (kindsSeen.FindIndex(seen => seen.Count > 1) is >= 0 and int mixed)
        {
            string[] seen = [.. kindsSeen[mixed]];
            string likely = Array.Find(seen, kind => CellText.Key(kind).IsIn(Vocabulary.FailureWords)) ?? seen[0];
            log.Warn($"{kinds[mixed].Quoted} holds {CellText.Some(seen, 6)}, and every {log.RowNoun} was taken for a failure. "
                + $"To keep one kind, pass -Where @{{ {kinds[mixed].Quoted} = {CellText.Quote(likely)} }}.");
        }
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
            pullRequest = pullRequest < 0 && name.IndexOf(' ') < 0 && CellText.Key(name).IsIn(" pullrequest ispullrequest pullrequesturl ")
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
