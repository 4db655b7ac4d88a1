using System.Globalization;
using OxyPlot;

namespace Srgm.Core.Reporting;

/// <summary>How much room text takes. SVG neither measures nor wraps it, and the viewer's fonts are not known.</summary>
internal static class TextMetrics
{
    /// <summary>Faces that share Helvetica's widths, which OxyPlot carries.</summary>
    public const string Family = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    // Room for a viewer that has none of them and falls back on a wide face.
    private const double Slack = 1.12;

    public static double Width(string text, double size, bool bold = false)
    {
        var font = bold ? StandardFonts.Helvetica.BoldFont : StandardFonts.Helvetica.RegularFont;
        font.Measure(new string([.. text.Where(letter => letter <= '~')]), size, out double width, out _);

        // Beyond ASCII no width is known: most alphabets are narrower than their height, and East Asian scripts are square.
        return Slack * (width + (size * text.Where(letter => letter > '~').Sum(letter => letter >= '\u2E80' ? 1 : 0.7)));
    }

    /// <summary>
    /// Breaks text at spaces, or inside a word that fills a line. What the lines cannot hold ends in an ellipsis.
    /// </summary>
    public static List<string> Wrap(string text, double room, double size, bool bold = false, int mostLines = 3)
    {
        List<string> lines = [];
        string line = "";
        for (var letters = StringInfo.GetTextElementEnumerator(Escape.Unprintable(text)); letters.MoveNext();)
        {
            string letter = letters.GetTextElement();
            if (letter != " " && Width(line + letter, size, bold) > room)
            {
                int space = line.LastIndexOf(' ');
                lines.Add((space > 0 ? line.Substring(0, space) : line) + (lines.Count + 1 == mostLines ? "…" : ""));
                line = space > 0 ? line.Substring(space + 1) : "";
                if (lines.Count == mostLines)
                {
                    return lines;
                }
            }

            line += letter;
        }

        return line.Length == 0 ? lines : [.. lines, line];
    }
}
