namespace Srgm.Core.Import.Checks.Rows;

/// <summary>A stray delimiter or a cut moves cells into the wrong columns, where a filter drops their row unseen.</summary>
internal sealed class RaggedRows : ImportCheck<TableEvidence>
{
    public override string Id => "RaggedRows";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Account.Ragged is { Rows: > 0 } ragged
            ? $"{evidence.Table.Place.Row(ragged.FirstRow)} has more or fewer fields than the others"
                + (ragged.Rows > 1 ? $" ({Wording.Number(ragged.Rows, 10)} such rows in all)" : "")
                + ". If the file was cut short, export it again; if a cell holds the delimiter, "
                + "put it in quotes or pass -Delimiter."
            : null;
}
