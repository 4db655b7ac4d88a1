using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables;

/// <summary>How many cells rows have.</summary>
internal static class RowWidths
{
    /// <summary>The median, and the wider of two; 0 of none. The list is left sorted.</summary>
    public static int Usual(List<int> widths)
    {
        widths.Sort();
        return widths.Count == 0 ? 0 : widths[widths.Count / 2];
    }

    /// <summary>
    /// Refuses the current row if its numbers have moved into the wrong columns, through a decimal comma in a file of commas or
    /// a cell that is missing between spaces.
    /// </summary>
    public static void CheckNumbersAreInPlace(Table table)
    {
        int width = table.Columns.Count;
        bool commas = table.Delimiter == ',' && (table.IsGrid || !table.HasHeader);
        if (table.Delimiter == ' ' ? table.Width != width : commas && table.Width > width && NumberText.IsNumber(table[width]))
        {
            string remedy = commas
                ? "Name every column, and put quotes around numbers that have a comma."
                : "Give every row a value in each column.";
            throw table.Place.Refusal(
                "RaggedRow",
                table.RowNumber,
                $"there are {Wording.Count(table.Width, "value")} for {Wording.Count(width, "column")}. {remedy}"
            );
        }
    }
}
