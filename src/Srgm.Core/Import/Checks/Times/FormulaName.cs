using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>A group's name comes from the file, and goes on into any CSV file that the results are exported to.</summary>
internal sealed class FormulaName : ImportCheck<TimelineEvidence>
{
    public override string Id => "FormulaName";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Options.Name is null
        && evidence.Records.Groups.ConvertAll(group => group.Version ?? group.Labels.FirstOrDefault() ?? "").Find(IsFormula)
            is { } name
            ? $"a spreadsheet would run the name {CellText.Quote(name)} as a formula. "
                + "Pass -Name to put a prefix before every name, or correct it, before you export the results."
            : null;

    private static bool IsFormula(string name) =>
        name is ['=' or '+' or '-' or '@', ..] && name.Any(char.IsLetterOrDigit) && !NumberText.IsNumber(name);
}
