using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>
/// An export has exactly as many rows as its source gives at most. Joined parts are whole if one of them is short.
/// </summary>
internal sealed class RowCap : ImportCheck<TimelineEvidence>
{
    public override string Id => "RowCap";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Records.Accounts is [var first, ..] accounts
        && accounts.TrueForAll(account => IsAtCap(account) && account.Rows == first.Rows)
            ? $"there are exactly {Wording.Number(first.Rows)} issues{(accounts.Count > 1 ? " in each part" : "")}, "
                + $"which is where {first.Mapping.Profile.Source!.Name} stops an export. If there are more, "
                + $"{first.Mapping.Profile.Source.CapRemedy}."
            : null;

    // An answer that states its total, or that more follows, needs no guess.
    private static bool IsAtCap(RowAccount account) =>
        account.Mapping.Profile is { Source: { } source, Table: var table }
        && Array.IndexOf(source.Caps, account.Rows) >= 0
        && (source.CappedFormats.Length == 0 || source.CappedFormats.Contains(table.Format))
        && table.Facts.Pages is null or { Total: null, MoreFollow: false };
}
