using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Delimited;

/// <summary>What parts the columns of a text.</summary>
/// <param name="Delimiter">A space stands for any white space.</param>
/// <param name="Width">Between white space, the number of columns.</param>
/// <param name="Aligned">Cells may hold single spaces, and only longer runs part them.</param>
internal sealed record TextLayout(char Delimiter, int Width = 0, bool Aligned = false)
{
    public static TextLayout OneColumn { get; } = new(DelimitedRows.WholeLines);
}

/// <summary>Works out a text's layout from its first lines.</summary>
internal sealed class TextLayoutGuess
{
    private const int MostLines = 400;

    private readonly InputFile file;
    private readonly List<string> lines = [];

    private TextLayoutGuess(InputFile file)
    {
        this.file = file;
        foreach (string text in file.Text.FirstLines(MostLines))
        {
            if (CellText.Clean(text) is { } line && !Table.IsDecoration(line))
            {
                lines.Add(text.IndexOf('\t') < 0 ? line : text.Trim(' ', '\x1A'));
            }
        }
    }

    public static TextLayout Of(InputFile file)
    {
        var guess = new TextLayoutGuess(file);
        return guess.Stated() ?? guess.OfNumbers() ?? guess.OfSingleValues() ?? guess.OfDelimiter() ?? guess.OfSpacedText();
    }

    private static int Occurrences(string line, char mark) => line.Split(mark).Length - 1;

    private static bool HasDigit(string line) => line.IndexOfAny(['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']) >= 0;

    private static bool IsNumbers(string line) =>
        Array.TrueForAll(WhitespaceRows.Split(line, aligned: false), NumberText.IsNumber);

    private static int UsualWidth(List<string> rows, bool aligned = false) =>
        RowWidths.Usual(rows.ConvertAll(row => WhitespaceRows.Split(row, aligned).Length));

    private TextLayout? Stated() =>
        (file.Options.Delimiter ?? Announced()) is { } mark ? new(mark, mark == ' ' ? UsualWidth(lines) : 0) : null;

    // Excel's own convention.
    private char? Announced() =>
        lines.Count > 0
        && lines[0].Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', < '\x7F' and not '"' and var mark]
        && !char.IsLetterOrDigit(mark)
            ? mark
            : null;

    private TextLayout? OfNumbers()
    {
        int first = lines.FindIndex(IsNumbers);
        if (first < 0)
        {
            return null;
        }

        var body = lines.FindAll(IsNumbers);
        string above = first > 0 ? lines[first - 1] : "";

        // Lines of numbers can also be the text of a quoted cell, or those rows of a CSV file that look like 1,113,146.
        bool inQuotes = Occurrences(string.Concat(lines.GetRange(0, first)), '"') % 2 == 1,
            underCsvRow = above.IndexOfAny([',', ';']) > 0 && NumberText.IsNumber(above.Split(',', ';')[0]);
        if (body.Count < 0.6 * (lines.Count - first) || inQuotes || underCsvRow)
        {
            return null;
        }

        // The last block of a table that is set in several can be short, so the first two lines count too.
        int opening = body.Count > 2 ? Math.Min(UsualWidth([body[0]]), UsualWidth([body[1]])) : 0,
            width = Math.Max(UsualWidth(body), opening);
        if (width == 1 && above.IndexOf('\t') < 0)
        {
            return IsCommaDelimited(body, above) ? new(',') : TextLayout.OneColumn;
        }

        // Only tabs can mark an empty cell.
        int tabs = Occurrences(above.IndexOf('\t') >= 0 ? above : body[0], '\t');
        bool IsTabbed(string line) =>
            Occurrences(line, '\t') == tabs && Array.TrueForAll(line.Split('\t'), cell => cell.Trim().IndexOf(' ') < 0);
        return tabs > 0 && body.TrueForAll(IsTabbed) ? new('\t') : new(' ', width);
    }

    // 4,5 is two fields or one number.
    private bool IsCommaDelimited(List<string> body, string above)
    {
        int marked = body.FindAll(line => line.IndexOf(',') >= 0).Count;
        bool namesColumns =
            above.IndexOf(',') >= 0
            && !(above.Split(',') is [_, var unit] && UnitWords.Parse(CellText.Key(unit)) is not null && unit[0] == ' ');
        if (marked == 0 || namesColumns || marked < body.Count || ColumnName.IsKnown(above))
        {
            return namesColumns && marked > body.Count / 2;
        }

        if (file.Options.Culture is { } culture)
        {
            return culture.NumberFormat.NumberDecimalSeparator != ",";
        }

        bool numbered =
            body.Count > 2
            && body.Select((line, row) => NumberText.LikelyValue(line.Split(',')[0]) == row + 1).All(inStep => inStep);
        return numbered
            ? true
            : throw file.Place.Refusal(
                "AmbiguousNumbers",
                $"{CellText.Quote(body[0])} may be two columns, or one number with a decimal comma. "
                    + "Pass -Delimiter ',' for the first, or -Culture de-DE for the second."
            );
    }

    // A date can hold commas and spaces of its own, and so can "12 h".
    private TextLayout? OfSingleValues()
    {
        var dates = file.Options.Dates;
        if (lines.Count == 0 || (lines[0].IndexOfAny([',', ';', '\t', '|']) >= 0 && !dates.IsDate(lines[0])))
        {
            return null;
        }

        bool IsOneValue(string line) =>
            line.IndexOfAny([';', '\t', '|']) < 0 && (dates.IsDate(line) || UnitWords.AfterNumber(line) is not null);
        return lines.FindAll(IsOneValue).Count >= Math.Max(1, 0.8 * (lines.Count - 1)) ? TextLayout.OneColumn : null;
    }

    private TextLayout? OfDelimiter() => DelimiterVote.Winner(file.Text.Head) is { } mark ? new(mark) : null;

    private TextLayout OfSpacedText() => OfSpacedText(aligned: true) ?? OfSpacedText(aligned: false) ?? TextLayout.OneColumn;

    private TextLayout? OfSpacedText(bool aligned)
    {
        var body = lines.FindAll(HasDigit);
        int width = UsualWidth(body, aligned),
            fitting = body.FindAll(line => WhitespaceRows.Split(line, aligned).Length == width).Count;
        return width > 1 && fitting >= 0.7 * body.Count ? new(' ', width, aligned) : null;
    }
}
