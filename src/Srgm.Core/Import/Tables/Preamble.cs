using Srgm.Core.Data;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables;

/// <summary>What the lines above a table say about it.</summary>
internal sealed class Preamble
{
    private const int MostColumns = 50;

    private readonly Dictionary<int, string> described = [];
    private readonly bool opensWithUnit;

    public Preamble(List<string> lines)
    {
        string prose = "";
        foreach (string line in lines)
        {
            ReadDescriptions(line);
            prose += CellText.Key(line);
            Unit ??= UnitWords.InProse(line);
        }

        opensWithUnit =
            lines.Count > 0
            && CellText.Key(lines[lines.Count - 1]) is var last
            && (UnitWords.Parse(last) is not null || last is "months" or "years");
        bool gaps = prose.Contains("betweenfailure") || prose.Contains("interfailure");
        bool counts = prose.Contains("failurecount") || prose.Contains("failuresper");
        Form =
            gaps == counts ? null
            : gaps ? DataForm.Gaps
            : DataForm.Counts;
    }

    private Preamble() { }

    public static Preamble None { get; } = new();

    public TimeUnit? Unit { get; }

    /// <summary>The kind of data that the prose announces.</summary>
    public DataForm? Form { get; }

    public bool DescribesColumns => described.Count > 0;

    /// <summary>
    /// Names for a table without a header, from lines such as "Column 2: Number of failures", or by CASRE's convention.
    /// </summary>
    public List<string>? NameColumns(int width, bool numbered)
    {
        if (DescribesColumns)
        {
            return
            [
                .. Enumerable
                    .Range(1, width)
                    .Select(column => described.TryGetValue(column, out string? name) ? name : Unnamed(column - 1)),
            ];
        }

        return !opensWithUnit || !numbered
            ? null
            : width switch
            {
                3 => ["Failure number", "Time since last failure", "Severity"],
                4 => ["Interval", "Failures in interval", "Interval length", "Severity"],
                7 => ["Interval", "Failures in interval", "Interval length", Unnamed(3), Unnamed(4), Unnamed(5), "Severity"],
                _ => null,
            };
    }

    public static string Unnamed(int column) => "column " + Wording.Number(column + 1);

    private void ReadDescriptions(string line)
    {
        string[] pieces = line.Replace("COLUMN", "column").Replace("Column", "column").Split(["column"], StringSplitOptions.None);
        foreach (string piece in pieces.Skip(1))
        {
            string rest = piece.TrimStart(' ', '#'),
                digits = new([.. rest.TakeWhile(c => c is >= '0' and <= '9')]);
            string name = rest.Substring(digits.Length).Trim(' ', '\t', ':', '=', '-', '.', ',', ';');
            if (NumberText.LikelyValue(digits) is >= 1 and <= MostColumns and double column && name.Length > 0)
            {
                described[(int)column] = name.StartsWith("is ", StringComparison.Ordinal) ? name.Substring(3) : name;
            }
        }
    }
}
