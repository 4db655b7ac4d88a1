namespace Srgm.Core.Import.Checks.Files;

/// <summary>Dates and numbers read the same in any code page, but the words by which rows are chosen do not.</summary>
internal sealed class DoubtfulEncoding : ImportCheck<TableEvidence>
{
    public override string Id => "DoubtfulEncoding";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.DoubtfulEncoding is { } name && UsesWords(evidence.Options)
            ? $"the text is not UTF-8, and does not look like {name}, as which it was read, so its words may be garbled. "
                + "Pass -Encoding, such as shift_jis or 1251."
            : null;

    private static bool UsesWords(ImportOptions options) =>
        options is not { GroupBy: [], VersionColumn: null }
        || options.Where.Concat(options.Exclude).SelectMany(filter => filter.Wanted).Any(value => value.Text.Any(c => c > 127));
}
