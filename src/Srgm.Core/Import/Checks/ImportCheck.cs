namespace Srgm.Core.Import.Checks;

/// <summary>
/// Looks for one sign that an import may be wrong. To add one, write its class and list it in <see cref="ImportChecks"/>.
/// </summary>
internal abstract class ImportCheck<TEvidence>
{
    /// <summary>Scripts match on this, so it never changes once released.</summary>
    public abstract string Id { get; }

    /// <summary>The warning, without the place and with the parameter that settles it; null if all is well.</summary>
    public abstract string? Warning(TEvidence evidence);
}
