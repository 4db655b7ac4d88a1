namespace Srgm.Core.Data;

/// <summary>
/// A version that the earliest report lists. While every report lists it, the data is that release's and not a whole tracker's.
/// </summary>
/// <param name="Until">
/// The time of the first report that does not list it, on the data's clock; infinite if there is none. A date without a time of
/// day stands at its noon.
/// </param>
internal sealed record SharedVersion(string Name, double Until)
{
    /// <summary>Every report lists it, and it has a digit, as "trunk" and "unspecified" do not.</summary>
    public bool IsRelease => double.IsPositiveInfinity(Until) && Name.Any(char.IsDigit);

    /// <summary>What was known at a time.</summary>
    public SharedVersion KnownAt(double time) => Until > time ? this with { Until = double.PositiveInfinity } : this;

    public SharedVersion From(double time) => this with { Until = Until - time };
}
