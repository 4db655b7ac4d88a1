using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Values;

/// <summary>1,250 may be a little over one, or over a thousand.</summary>
internal sealed class DecimalMark : ImportCheck<TableEvidence>
{
    public override string Id => "DecimalMark";

    public override string? Warning(TableEvidence evidence)
    {
        var records = evidence.Records;
        NumberValues?[] columns = [records.Times, records.Counts, records.Lengths, records.CrossCheck, .. records.Efforts];
        foreach (var numbers in columns)
        {
            if (numbers?.GuessedMark is { } guess)
            {
                return $"{CellText.Quote(guess.Cell)} in {CellText.Quote(numbers.Column)} was read as "
                    + $"{Wording.Number(guess.Taken)}. If it means {Wording.Number(guess.Other)}, "
                    + $"pass -Culture {(guess.TookComma ? "en-US" : "de-DE")}.";
            }
        }

        return null;
    }
}
