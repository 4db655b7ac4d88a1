using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Records;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks;

/// <summary>What a check of the failures on their clock may look at. Under -Join it spans several tables.</summary>
internal sealed record TimelineEvidence(RecordSet Records, Timeline Timeline, ImportOptions Options)
{
    public ColumnMapping Mapping => Records.Mapping;

    public string RowNoun => Records.Place.RowNoun;

    public bool Assumed(Assumptions assumption) => (Timeline.Assumed & assumption) != 0;
}
