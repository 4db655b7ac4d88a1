namespace Srgm.Core.Data;

/// <summary>
/// A version that the earliest report lists. While every report lists it, the data is that release's and not a whole tracker's.
/// </summary>
/// <param name="Until">
/// The time of the first report that does not list it, on the data's clock; infinite if there is none. A date without a time of
/// day stands at its noon.
/// </param>
internal sealed record SharedVersion(string Name, double Until);
