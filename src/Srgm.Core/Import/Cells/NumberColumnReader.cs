using System.Globalization;
using Srgm.Core.Data;

namespace Srgm.Core.Import.Cells;

/// <summary>A column's numbers.</summary>
/// <param name="Unit">The unit that the cells themselves give: hours for 12:30:00, and the first cell's for "12 min".</param>
internal sealed record NumberValues(string Column, double[] Values, TimeUnit? Unit = null, MarkGuess? GuessedMark = null);

/// <summary>A cell such as 1,250 that both conventions can read, where nothing settled which one holds.</summary>
internal sealed record MarkGuess(string Cell, double Taken, double Other, bool TookComma);

/// <summary>
/// Gathers a column of numbers, and settles once for all of them whether the decimal mark is a point or a comma.
/// </summary>
/// <param name="whole">The numbers are counts, so 1.200 cannot have a decimal point.</param>
internal sealed class NumberColumnReader(string name, bool whole, Place place)
{
    private readonly List<double> withPoint = [];
    private List<double>? withComma;
    private string? needsPoint,
        needsComma,
        fitsBoth;
    private bool hasUnmarked,
        hasNumbers;
    private TimeUnit? unit;
    private MarkGuess? guess;

    public static bool Accepts(object? cell) =>
        cell switch
        {
            double number => !double.IsNaN(number) && !double.IsInfinity(number),
            string text => NumberText.TryParse(text, out _, out _)
                || NumberText.Duration(text) is not null
                || UnitWords.AfterNumber(text) is not null,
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
            hasNumbers |= number != 0;
        }
        else if (cell is string text && NumberText.TryParse(text, out point, out comma))
        {
            hasNumbers |= point != 0;
            Weigh(text, point, comma, row);
        }
        else if (cell is string measure && UnitWords.AfterNumber(measure) is var (digits, stated))
        {
            _ = NumberText.TryParse(digits, out point, out comma);
            Weigh(digits, point, comma, row);
            double factor = (double)stated.Ticks() / (unit ??= stated).Ticks();
            (point, comma) = (point * factor, comma * factor);
        }
        else
        {
            var length = cell is TimeSpan span ? span : NumberText.Duration((string)cell)!.Value;
            point = comma = (double)length.Ticks / (unit ??= TimeUnit.Hours).Ticks();
        }

        if (hasNumbers && unit is not null)
        {
            throw place.Refusal(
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
    public NumberValues Resolve(CultureInfo? culture, char? delimiter)
    {
        var values = withComma is not null && HasDecimalComma(culture, delimiter) ? withComma : withPoint;
        return new(name, values.ToArray(), unit, guess);
    }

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
            needsPoint ??= $"{CellText.Quote(text)} in {place.Row(row)}";
        }
        else if (double.IsNaN(point))
        {
            needsComma ??= $"{CellText.Quote(text)} in {place.Row(row)}";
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
            throw place.Refusal(
                "InvalidCell",
                $"{CellText.Quote(name)} has a decimal point ({needsPoint}) and a decimal comma ({needsComma}). "
                    + "Write them all one way."
            );
        }

        if ((needsPoint ?? needsComma) is not null)
        {
            return needsComma is not null;
        }

        return culture is null ? Guess(delimiter) : culture.NumberFormat.NumberDecimalSeparator == ",";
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
            throw place.Refusal(
                "AmbiguousNumbers",
                $"{cell} may be {Wording.Number(point)} or {Wording.Number(comma)}. "
                    + "Pass -Culture en-US for a decimal point, or -Culture de-DE for a decimal comma."
            );
        }

        if (commas || delimiter == ';' || (hasUnmarked && delimiter != ','))
        {
            guess = new(fitsBoth, decimalComma ? comma : point, decimalComma ? point : comma, decimalComma);
        }

        return decimalComma;
    }
}
