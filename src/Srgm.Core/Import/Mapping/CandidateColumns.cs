using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Sources;

namespace Srgm.Core.Import.Mapping;

/// <summary>What the rules choose from: the columns that the user has named, and those that are still free.</summary>
internal sealed class CandidateColumns
{
    private const int NarrowTable = 3;

    public CandidateColumns(TableProfile profile, ImportOptions options)
    {
        (Profile, Options) = (profile, options);
        NamedTime = Named(options.TimeColumn, options.TimeParameter);
        NamedCount = Named(options.CountColumn, options.CountParameter);
        NamedEfforts = [.. Array.ConvertAll(options.EffortColumns, name => profile.Require(name, options.Parameter("Effort")))];
        Free = profile.Columns.FindAll(column =>
            column != NamedTime
            && column != NamedCount
            && !NamedEfforts.Contains(column)
            && !(options.Selects(column.Header) && column.Role == ColumnRole.Unknown)
        );
    }

    public TableProfile Profile { get; }

    public ImportOptions Options { get; }

    public Column? NamedTime { get; }

    public Column? NamedCount { get; }

    public List<Column> NamedEfforts { get; }

    public List<Column> Free { get; }

    public Place Place => Profile.Table.Place;

    public bool CountsWanted => NamedCount is not null || Options.As is DataForm.Counts or DataForm.CumulativeCounts;

    /// <summary>Columns of numbers whose names, if they have any, say nothing.</summary>
    public List<Column> UnnamedNumbers => AllNumeric(ColumnRole.Unknown);

    /// <summary>Those, without one that only numbers the rows of a table that has no named time.</summary>
    public List<Column> UnnamedData =>
        TimeOrPeriod is null && UnnamedNumbers is [_, _, ..] all && all.Find(column => column.CountsRows) is { } numbering
            ? all.FindAll(column => column != numbering)
            : UnnamedNumbers;

    public bool ListsTimes => AllNumeric(ColumnRole.FailureTime, ColumnRole.Gap, ColumnRole.Indicator).Count > 0;

    /// <summary>A column such as Time or Day, which may hold the failures or only say when they were counted.</summary>
    public Column? TimeOrPeriod => Numeric(ColumnRole.Time) ?? Numeric(ColumnRole.Period);

    public Column? Status =>
        Free.Find(column => column.Name.Is(NameTerm.Status)) ?? Free.Find(column => column.Role == ColumnRole.Status);

    public Column? Named(string? name, string parameter) => name is null ? null : Profile.Require(name, parameter);

    /// <summary>Those that fit, or all if none does.</summary>
    public static List<Column> Prefer(List<Column> all, Predicate<Column> fits) => all.Exists(fits) ? all.FindAll(fits) : all;

    public List<Column> AllNumeric(params ColumnRole[] roles) =>
        Free.FindAll(column => Array.IndexOf(roles, column.Role) >= 0 && column.HoldsNumbers);

    /// <summary>The numeric column of a role. "FT" wins over "FT (ms)", as in SFRAT, and weeks over their one year.</summary>
    public Column? Numeric(ColumnRole role)
    {
        var found = Prefer(AllNumeric(role), column => role != ColumnRole.Period || column.DistinctValues > 1);
        return Prefer(found, column => !column.Name.HasRemark && column.Name.Key.Length <= 3).FirstOrDefault();
    }

    public Column? DeclaredNumeric(Func<KnownSource, string[]> heading) =>
        Profile.Declared(heading).Find(column => Free.Contains(column) && column.HoldsNumbers);

    /// <summary>
    /// In a narrow table, a column that is empty or full of #REF! is still chosen, so that the loss is an error.
    /// </summary>
    public Column? EmptyOrBroken(params ColumnRole[] roles) =>
        Profile.Columns.Count > NarrowTable
            ? null
            : Free.Find(column => (column.IsEmpty || column.AllText(text => text[0] == '#')) && roles.Contains(column.Role));

    /// <summary>The one column of data among unnamed ones, of which another may be its running total.</summary>
    public Column OneOf(List<Column> values, bool wantTotals) =>
        values switch
        {
            [var only] => only,
            [var a, var b] when b.IsRunningTotalOf(a) => wantTotals ? b : a,
            [var a, var b] when a.IsRunningTotalOf(b) => wantTotals ? a : b,
            _ => throw NoTime(
                $"nothing says which {Options.ColumnNoun} holds the failures. "
                    + $"Pass {Options.TimeParameter} or {Options.CountParameter}, or both, from {Profile.Choices}."
            ),
        };

    public SrgmException NoTime(string message) => Place.Refusal("NoTimeColumn", message);
}
