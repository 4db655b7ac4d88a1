namespace Srgm.Core.Reporting;

/// <summary>What a report says of several data sets together, around their <see cref="OverviewTable"/>.</summary>
internal sealed record Overview(IReadOnlyList<Section> Sections, ReportRequest Request, Chart? Chart)
{
    /// <summary>What the rows are.</summary>
    public string Noun => AreVersions ? "version" : "data set";

    /// <summary>How many are ready or, without a target, improving.</summary>
    public string Headline
    {
        get
        {
            int Count(Tone tone) => Sections.Count(section => section.Answers.First().Tone == tone);
            int doubted = Count(Tone.Doubtful),
                good = Count(Tone.Good) + doubted,
                unknown = Count(Tone.Unknown),
                worse = Count(Tone.Bad);
            string lead = $"{good} of {Sections.Count} {Noun}s ";
            return Request.Target is null
                ? $"{lead}{Are(good)} improving, and {worse} {Are(worse)} getting worse."
                : $"{lead}{(good == 1 ? "meets" : "meet")} the release target."
                    + (unknown == 0 ? "" : $" For {unknown}, there is no answer.")
                    + (doubted == 0 ? "" : doubted == good ? " That is in doubt." : $" For {doubted}, that is in doubt.");
        }
    }

    /// <summary>The target, and the date on which the data ends.</summary>
    public string Terms
    {
        get
        {
            string[] targets = [.. Sections.Select(section => section.Verdict?.Target).OfType<string>().Distinct()];
            var sets = Sections.Select(section => section.Data).OrderByDescending(data => data.EndTime);
            string?[] ends =
            [
                .. sets.GroupBy(data => data.Clock.DateAt(data.EndTime), (_, same) => same.First())
                    .Select(data => Readable.Date(data.EndTime, data)),
            ];
            string target = targets.Length == 0 ? "" : VerdictFinding.Terms(targets, Request.Target!);
            string ending = ends switch
            {
                [{ } date] => $"The data ends on {date}.",
                [_, _, ..] => $"The {Noun}s end on different dates, and each forecast starts at its own.",
                _ => "",
            };
            return $"{target} {ending}".Trim();
        }
    }

    /// <summary>What every data set's rows were filtered by; null if nothing.</summary>
    public string? RowsKept
    {
        get
        {
            var clauses = Sections.Select(section => section.Data.Origin.RowsKept.Split([", and "], StringSplitOptions.None));
            string shared = string.Join(", and ", clauses.Aggregate((some, others) => [.. some.Intersect(others)]));
            return shared.Length == 0 ? null : shared;
        }
    }

    public bool AreVersions => Sections.All(section => section.Data.Versions is not null);

    /// <summary>Each kind of caution once, doubts first, with the words that say which data sets it concerns.</summary>
    /// <param name="show">Writes a name in the page's format.</param>
    public IEnumerable<(string Concerned, Caution Caution)> Cautions(Func<string, string> show)
    {
        var kinds = Sections
            .SelectMany(section => section.Cautions, (section, caution) => (section.Name, Caution: caution))
            .GroupBy(pair => pair.Caution.Id)
            .OrderByDescending(kind => kind.First().Caution.IsDoubt);
        foreach (var kind in kinds)
        {
            var first = kind.First().Caution;
            string[] names = [.. kind.Select(pair => pair.Name).Distinct().Select(show)];
            bool alike = names.Length == 1 || kind.All(pair => pair.Caution == first);
            yield return (alike ? $"{List(names)}: " : $"{List(names)}. For {names[0]}: ", first);
        }
    }

    private static string Are(int count) => count == 1 ? "is" : "are";

    private string List(string[] names)
    {
        const int MostNamed = 5;
        if (names.Length == Sections.Count)
        {
            return $"Every {Noun}";
        }

        int rest = names.Length - MostNamed;
        string list = Wording.List(rest > 1 ? [.. names.Take(MostNamed), $"{rest} more"] : names);
        return AreVersions ? $"Version{(names.Length == 1 ? "" : "s")} {list}" : list;
    }
}
