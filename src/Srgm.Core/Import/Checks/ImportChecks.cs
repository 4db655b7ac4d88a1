using Srgm.Core.Data;
using Srgm.Core.Import.Checks.Columns;
using Srgm.Core.Import.Checks.Files;
using Srgm.Core.Import.Checks.Results;
using Srgm.Core.Import.Checks.Rows;
using Srgm.Core.Import.Checks.Times;
using Srgm.Core.Import.Checks.Values;
using Srgm.Core.Import.DataSets;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks;

/// <summary>Every check, by what it looks at.</summary>
internal static class ImportChecks
{
    public static ImportCheck<TableEvidence>[] OfEachTable =>
        [
            new DoubtfulEncoding(),
            new StrayQuote(),
            new SideBySideTables(),
            new PartsAddedUp(),
            new HiddenRows(),
            new MergedRows(),
            new LogWithoutLevels(),
            new IncompleteResult(),
            new SerialDates(),
            new MissingTimeOfDay(),
            new MixedOffsets(),
            new SwappedDayAndMonth(),
            new LostAmPm(),
            new DecimalMark(),
            new GuessedDateColumn(),
            new SecondDateColumn(),
            new GuessedCountColumn(),
            new UnusedCounts(),
            new NumberedIntervals(),
            new HistoryWithoutKey(),
            new MixedKinds(),
            new NotFailures(),
            new UnreadResolvedDates(),
            new RaggedRows(),
            new RowsWithoutTime(),
            new TrailingRows(),
            new SecondTable(),
            new EmptyRows(),
            new OnlyOpenTickets(),
            new OpenTicketsLeftOut(),
        ];

    public static ImportCheck<TimelineEvidence>[] OfTheTimeline =>
        [
            new RowCap(),
            new MorePages(),
            new UnmatchedValue(),
            new UntriagedTickets(),
            new RepeatedKey(),
            new UnlikeParts(),
            new OverlappingParts(),
            new RestartingClock(),
            new GroupsAreVersions(),
            new FormulaName(),
            new GuessedForm(),
            new SortedTimes(),
            new NearlyCumulative(),
            new ColumnsDisagree(),
            new UnlabelledTotal(),
            new FarOrigin(),
            new FirstPeriod(),
            new SharedEnd(),
            new FirstInterval(),
            new SparseDates(),
            new BeforeStart(),
            new EvenlySpacedDates(),
            new StrayDate(),
        ];

    public static ImportCheck<ImportResult>[] OfTheResult => [new WidenedIntervals(), new AllCountsZero()];

    public static List<DataWarning> Run(List<RecordSet> parts, TimelineEvidence evidence, ImportResult result)
    {
        List<DataWarning> warnings = [];
        foreach (var part in parts.FindAll(part => !part.Mapping.Profile.IsEmpty))
        {
            warnings.AddRange(Run(OfEachTable, new TableEvidence(part, evidence.Options), part.Place));
        }

        return [.. warnings, .. Run(OfTheTimeline, evidence, result.Place), .. Run(result)];
    }

    public static List<DataWarning> Run(ImportResult result) => Run(OfTheResult, result, result.Place);

    /// <summary>The checks that bear on the amounts in the table of -EffortPath.</summary>
    public static List<DataWarning> RunOnEffort(TableEvidence evidence) =>
        Run([new StrayQuote(), new HiddenRows(), new SwappedDayAndMonth(), new DecimalMark()], evidence, evidence.Table.Place);

    private static List<DataWarning> Run<T>(ImportCheck<T>[] checks, T evidence, Place place)
    {
        List<DataWarning> warnings = [];
        foreach (var check in checks)
        {
            if (check.Warning(evidence) is { } text)
            {
                warnings.Add(new(check.Id, $"{place.Name}: {text}"));
            }
        }

        return warnings;
    }
}
