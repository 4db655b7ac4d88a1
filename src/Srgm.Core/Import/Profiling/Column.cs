using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Profiling;

/// <summary>
/// A column's name, and what its cells in the table's sample look like. Each trait is worked out when it is first asked for,
/// since an export can have thousands of columns.
/// </summary>
internal sealed class Column(Table table, int index, DateReader dates)
{
    private const ValueTerm NoFailure = ValueTerm.Pass | ValueTerm.QuietLevel;

    private List<object>? cells;
    private List<double>? numbers;
    private ColumnRole? role;
    private bool? holdsDates,
        holdsNumbers;

    public int Index => index;

    public string Header => table.Columns[index];

    public ColumnName Name { get; } = new(table.HasHeader ? table.Columns[index] : "");

    /// <summary>What the name says, unless the values say otherwise.</summary>
    public ColumnRole Role =>
        role ??= Name.Role switch
        {
            // "Found" or "Created" over small numbers counts something.
            ColumnRole.Date or ColumnRole.Created when !Name.Has(NameTerm.Date) && HoldsNumbers && !HoldsDateNumbers =>
                ColumnRole.Unknown,
            ColumnRole.Resolution or ColumnRole.Outcome when HoldsDates => ColumnRole.LaterDate,
            ColumnRole.Labels or ColumnRole.Backlog when HoldsDates => ColumnRole.Unknown,
            ColumnRole.Unknown or ColumnRole.Failures when HoldsOutcomes || HoldsFlags => ColumnRole.Outcome,
            ColumnRole.Unknown when HoldsTypes => ColumnRole.Type,
            var named => named,
        };

    public string Quoted =>
        table.HasHeader ? CellText.Quote(Header)
        : table.Columns.Count == 1 ? "the list"
        : Header;

    /// <summary>A field of something that belongs to a record, such as its milestone.</summary>
    public bool IsNested => Name.IsNested && !table.IsGrid;

    /// <summary>It is named for when a failure was found or its ticket opened, and not just as some date.</summary>
    public bool IsNamedForFinding => Role == ColumnRole.Created || Name.Has(NameTerm.Finding);

    /// <summary>The cells that are not empty.</summary>
    public List<object> Cells => cells ??= GatherCells();

    public List<double> Numbers => numbers ??= GatherNumbers();

    public bool IsEmpty => Cells.Count == 0;

    public bool HoldsNumbers => holdsNumbers ??= Mostly(NumberColumnReader.Accepts);

    public bool HoldsText => !IsEmpty && !HoldsNumbers;

    public bool HoldsWholeNumbers => AllNumbers(number => number == Math.Floor(number));

    public bool HoldsZerosAndOnes => AllNumbers(mark => mark is 0 or 1);

    public bool HoldsDates => holdsDates ??= Mostly(dates.IsDate);

    /// <summary>Numbers that could each stand for a date, such as Unix times.</summary>
    public bool HoldsDateNumbers => AllNumbers(number => DateReader.FromNumber(number) is not null);

    /// <summary>Text with digits that is neither a number nor a date as far as can be told.</summary>
    public bool HoldsUnreadableDates => HoldsText && !HoldsDates && AllText(text => text.Any(char.IsDigit));

    public bool HoldsDaysOnly => Cells.TrueForAll(cell => dates.Read(cell) is not { TimeOfDay: > 0 });

    public bool HoldsTimesOfDay =>
        !IsEmpty
        && !HoldsDates
        && Cells.TrueForAll(cell =>
            cell is TimeSpan { Days: 0 } || (cell is string text && text.IndexOf(':') > 0 && dates.IsDate("2000-01-01 " + text))
        );

    public int DistinctValues => new HashSet<string>(Cells.ConvertAll(CellText.Of)).Count;

    /// <summary>1, 2, 3 and so on.</summary>
    public bool CountsRows =>
        HoldsNumbers && Numbers.Count > 1 && Numbers[0] is 0 or 1 && Steps((before, after) => after == before + 1);

    public bool Rises => Numbers.Count > 0 && Steps((before, after) => after >= before);

    /// <summary>PASS and FAIL, or INFO and ERROR, under any name.</summary>
    private bool HoldsOutcomes =>
        !Name.IsNested
        && Mostly(cell => Means(cell, ValueTerm.Failure | NoFailure))
        && Cells.Exists(cell => Means(cell, NoFailure));

    /// <summary>True and false under a name such as Passed. Under Failed, 0 and 1 are counts.</summary>
    private bool HoldsFlags =>
        !Name.IsNested
        && (Name.EndsIn(NameTerm.Passes) ? !Name.HasWord("tests") : Name.EndsIn(NameTerm.Failure) && HoldsText)
        && !IsEmpty
        && Cells.TrueForAll(cell => CellText.Of(cell).Means(ValueTerm.Yes | ValueTerm.No));

    /// <summary>Bug and Task, or only errors so far, under any name.</summary>
    private bool HoldsTypes =>
        !Name.IsNested && AllText(text => text.Means(ValueTerm.Failure | ValueTerm.OtherWork) && !text.Means(ValueTerm.Severity));

    public bool AllNumbers(Predicate<double> holds) => HoldsNumbers && Numbers.Count > 0 && Numbers.TrueForAll(holds);

    public bool AllText(Predicate<string> holds) => !IsEmpty && Cells.TrueForAll(cell => cell is string text && holds(text));

    public bool IsRunningTotalOf(Column other)
    {
        double total = 0;
        for (int i = 0; i < Numbers.Count && i < other.Numbers.Count; i++)
        {
            total += other.Numbers[i];
            if (Math.Abs(Numbers[i] - total) > 1e-3 * total)
            {
                return false;
            }
        }

        return Numbers.Count > 1;
    }

    private static bool Means(object cell, ValueTerm any) => cell is string text && text.Means(any);

    // Half will do. A bad cell or a total must not hide what a column is: it has to be chosen for that cell to be reported.
    private bool Mostly(Predicate<object> holds)
    {
        int needed = (Cells.Count + 1) / 2,
            found = 0;
        for (int i = 0; found < needed && found + Cells.Count - i >= needed; i++)
        {
            found += holds(Cells[i]) ? 1 : 0;
        }

        return found > 0 && found == needed;
    }

    private bool Steps(Func<double, double, bool> holds)
    {
        for (int i = 1; i < Numbers.Count; i++)
        {
            if (!holds(Numbers[i - 1], Numbers[i]))
            {
                return false;
            }
        }

        return true;
    }

    private List<object> GatherCells()
    {
        var found = new List<object>();
        foreach (var row in table.Sample)
        {
            if (row[index] is { } cell)
            {
                found.Add(cell);
            }
        }

        return found;
    }

    private List<double> GatherNumbers()
    {
        var found = new List<double>();
        foreach (object cell in Cells)
        {
            if (NumberText.LikelyValue(cell) is var number && !double.IsNaN(number))
            {
                found.Add(number);
            }
        }

        return found;
    }
}
