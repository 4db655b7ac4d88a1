using System.Globalization;

namespace Srgm.Core.Import.Cells;

/// <summary>
/// Gathers a column of numbers, and settles once for all of them whether the decimal mark is a point or a comma.
/// </summary>
/// <param name="whole">The numbers are counts, so 1.200 cannot have a decimal point.</param>
internal sealed class NumberColumn(string name, bool whole, ImportLog log)
{
    private readonly List<double> withPoint = [];
    private List<double>? withComma;
    private string? needsPoint,
        needsComma,
        fitsBoth;
    private bool hasUnmarked,
        hasNumbers;

    /// <summary>The cells were lengths of time, such as 12:30:00, and their values are in hours.</summary>
    public bool HoldsDurations { get; private set; }

    public static bool Accepts(object? cell) =>
        cell switch
        {
            double number => !double.IsNaN(number) && !double.IsInfinity(number),
            string text => NumberText.TryParse(text, out _, out _) || NumberText.Duration(text) is not null,
            _ => cell is TimeSpan,
        };

    /// <summary>Adds a cell that <see cref="Accepts"/> passes.</summary>
    public void Add(object cell, int row)
    {
        double point,
            comma;
        if (cell is double number)
        {
            point = comma = number;
            hasNumbers = true;
        }
        else if (cell is string text && NumberText.TryParse(text, out point, out comma))
        {
            hasNumbers = true;
            Weigh(text, point, comma, row);
        }
        else
        {
            point = comma = (cell is TimeSpan span ? span : NumberText.Duration((string)cell)!.Value).TotalHours;
            HoldsDurations = true;
        }

        if (hasNumbers && HoldsDurations)
        {
            throw log.Refusal(
                "InvalidCell",
                row,
                $"{CellText.Quote(name)} mixes plain numbers with lengths of time, at {CellText.Quote(cell)}. "
                    + "Write them all one way."
            );
        }

        withPoint.Add(point);
        withComma?.Add(comma);
    }

    /// <param name="delimiter">What parts the file's fields, which hints at the convention of whoever saved it.</param>
    public double[] Values(CultureInfo? culture, char? delimiter) =>
        (withComma is not null && HasDecimalComma(culture, delimiter) ? withComma : withPoint).ToArray();

    private void Weigh(string text, double point, double comma, int row)
    {
        if (point == comma)
        {
            hasUnmarked = true;
            return;
        }

        withComma ??= new List<double>(withPoint);
        if (double.IsNaN(comma))
        {
            needsPoint ??= $"{CellText.Quote(text)} in {log.Row(row)}";
        }
        else if (double.IsNaN(point))
        {
            needsComma ??= $"{CellText.Quote(text)} in {log.Row(row)}";
        }
        else
        {
            fitsBoth ??= text;
        }
    }

    private bool HasDecimalComma(CultureInfo? culture, char? delimiter)
    {
        if (needsPoint is not null && needsComma is not null)
        {
            throw log.Refusal(
                "InvalidCell",
                $"{CellText.Quote(name)} has a decimal point ({needsPoint}) and a decimal comma ({needsComma}). "
                    + "Write them all one way."
            );
        }

        return needsPoint is null
            && (
                needsComma is not null
                || (culture is null ? Guess(delimiter) : culture.NumberFormat.NumberDecimalSeparator == ",")
            );
    }

    // Every marked cell is like 1.234 or 1,234.
    private bool Guess(char? delimiter)
    {
        _ = NumberText.TryParse(fitsBoth!, out double point, out double comma);
        bool commas = fitsBoth!.IndexOf(',') >= 0,
            decimalComma = commas && delimiter == ';';
        string cell = $"{CellText.Quote(fitsBoth)} in {CellText.Quote(name)}";
        if (whole && point % 1 + comma % 1 > 0)
        {
            return comma % 1 == 0;
        }

        if (commas && delimiter is not (',' or ';'))
        {
            throw log.Refusal(
                "AmbiguousNumbers",
                $"{cell} may be {Wording.Number(point)} or {Wording.Number(comma)}. "
                    + "Pass -Culture en-US for a decimal point, or -Culture de-DE for a decimal comma."
            );
        }

        if (commas || delimiter == ';' || (hasUnmarked && delimiter != ','))
        {
            log.Warn(
                $"{cell} was read as {Wording.Number(decimalComma ? comma : point)}. "
                    + $"If it means {Wording.Number(decimalComma ? point : comma)}, pass -Culture "
                    + $"{(decimalComma ? "en-US" : "de-DE")}."
            );
        }

        return decimalComma;
    }
}
