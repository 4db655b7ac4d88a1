using OxyPlot;

namespace Srgm.Core.Reporting;

/// <param name="Dashes">Lengths of dash and gap, in line widths; null for a solid line.</param>
internal sealed record Pen(OxyColor Color, double Width = 2, double[]? Dashes = null)
{
    public static Pen Ink { get; } = new(OxyColor.Parse("#1b2733"), 1.5);

    public static Pen Muted { get; } = new(OxyColor.Parse("#566270"), 1, [4, 3]);

    public static Pen Shade { get; } = new(OxyColor.Parse("#e1e5ea"));

    /// <summary>
    /// Okabe and Ito's colours for colour-blind readers, less the yellow that white swallows. The dashes serve in grey print.
    /// </summary>
    public static IReadOnlyList<Pen> Series { get; } =
    [
        new(OxyColor.Parse("#0072b2")),
        new(OxyColor.Parse("#d55e00"), 2, [4, 2]),
        new(OxyColor.Parse("#009e73"), 2, [1, 1.5]),
        new(OxyColor.Parse("#cc79a7"), 2, [5, 1.5, 1, 1.5]),
        new(OxyColor.Parse("#e69f00"), 2, [8, 2]),
        new(OxyColor.Parse("#56b4e9"), 2, [2, 2]),
    ];

    /// <summary>The fill of an interval.</summary>
    public Pen Faint() => Tint(0.16);

    public Pen Tint(double opacity) => new(OxyColor.FromAColor((byte)(255 * opacity), Color));
}
