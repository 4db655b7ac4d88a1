using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Records;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Checks;

/// <summary>What a check of one table may look at.</summary>
internal sealed record TableEvidence(RecordSet Records, ImportOptions Options)
{
    public ColumnMapping Mapping => Records.Mapping;

    public Table Table => Mapping.Profile.Table;

    public RowAccount Account => Records.Accounts[0];

    public DateValues? Dates => Records.Dates;

    public string RowNoun => Table.Place.RowNoun;
}
