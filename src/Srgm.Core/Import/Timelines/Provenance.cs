using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>Says where the failures came from: which rows were kept, which were left out, and how recent the file is.</summary>
internal static class Provenance
{
    public static Timeline AddTo(Timeline timeline, RecordSet records, ImportOptions options)
    {
        List<string> sentences = [timeline.Sentence];
        foreach (string note in Notes(records, options))
        {
            if (!sentences.Contains(note))
            {
                sentences.Add(note);
            }
        }

        string omitted = Omitted(records, timeline.RowsBeforeStart);
        var origin = new DataOrigin
        {
            RowsKept = Filter(options),
            StartAssumed =
                records is { Dates: not null, Counts: null } && (options.Start is null || options.VersionColumn is not null),
        };
        return timeline with
        {
            Sentence = string.Join(" ", sentences),
            LeftOut = omitted.Length == 0 ? "" : $"Left out: {omitted}.",
            Origin = records.Dates is null ? origin : WithDates(origin, records, timeline.LastDate),
        };
    }

    private static List<string> Notes(RecordSet records, ImportOptions options)
    {
        var mapping = records.Mapping;
        List<string> notes = [];
        if (records.Accounts.Count > 1)
        {
            notes.Add(
                $"Joined from {CellText.QuoteSome(records.Accounts.Select(account => account.Mapping.Profile.Table.Place.Name))}."
            );
        }

        if (records.Tickets.Resolved is not null)
        {
            notes.Add(
                "A ticket is open until its date in "
                    + $"{Wording.List(mapping.Tickets.Resolved.Select(column => column.Quoted), "or")}."
            );
        }

        if (mapping.Efforts.Count > 0)
        {
            string form = options.CumulativeEffort ? ", as running totals" : "";
            notes.Add($"Effort from {Wording.List(mapping.Efforts.Select(column => column.Quoted))}{form}.");
        }

        if (mapping.UnusedEfforts is [var effort, ..])
        {
            notes.Add(
                $"{effort.Quoted} looks like testing effort: pass {options.Parameter("Effort")} {effort.Quoted} to use it."
            );
        }

        records.Accounts.ForEach(account => notes.AddRange(account.Notes));
        return notes;
    }

    /// <summary>"3 rows of totals and 1 row before -Start".</summary>
    public static string Omitted(RecordSet records, int beforeStart)
    {
        List<Omission> all = [];
        records.Accounts.ForEach(account => all.AddRange(account.LeftOut));
        string repeating = $"repeating a ticket in {records.Mapping.Tickets.Key?.Column.Quoted ?? "its key"}";
        all.Add(Omission.Of(repeating, records.Tickets.Repeats));
        all.Add(Omission.Of("before -Start", beforeStart));
        all.RemoveAll(omission => omission.Rows == 0);
        return Wording.List(
            all.GroupBy(omission => omission.Reason)
                .Select(same => $"{Wording.Count(same.Sum(omission => omission.Rows), records.Place.RowNoun)} {same.Key}")
        );
    }

    private static string Filter(ImportOptions options)
    {
        static string Words(Condition test, string verb, string conjunction) =>
            $"{CellText.Printable(test.Column)} {verb} "
            + Wording.List(
                test.Wanted.Select(wanted => wanted.Text.Length == 0 ? "empty" : CellText.Printable(wanted.Text)),
                conjunction
            );
        return string.Join(
            ", and ",
            options
                .Where.Select(test => Words(test, "is", "or"))
                .Concat(options.Exclude.Select(test => Words(test, "is not", "or")))
        );
    }

    private static DataOrigin WithDates(DataOrigin origin, RecordSet records, long lastDate)
    {
        List<long> stamps = [];
        records.Accounts.ForEach(account => stamps.AddRange(account.ActiveDays));

        // Beside effort, the last dates are those of the plan.
        stamps.RemoveAll(stamp => records.Efforts.Length > 0 && stamp > lastDate);
        stamps.Add(lastDate);
        stamps.Sort();
        var kind = records.Dates!.Kind;
        List<DateTime> days = [];
        for (int i = stamps.Count - 1; i >= 0 && stamps[i] > 0 && days.Count < DataOrigin.MostActiveDays; i--)
        {
            if (new DateTime(stamps[i], kind).Date is var day && (days.Count == 0 || day != days[0]))
            {
                days.Insert(0, day);
            }
        }

        return days.Count == 0
            ? origin
            : origin with
            {
                NewestDate = new(stamps[stamps.Count - 1], kind),
                ActiveDays = [.. days],
            };
    }
}
