using System.Collections.ObjectModel;
using System.Globalization;

namespace Srgm;

/// <summary>A read-only list whose CSV cell shows its numbers and not its type's name.</summary>
internal sealed class NumberList<T>(IList<T> numbers, string format) : ReadOnlyCollection<T>(numbers)
    where T : IFormattable
{
    public override string ToString() =>
        string.Join("; ", this.Select(number => number.ToString(format, CultureInfo.InvariantCulture)));
}
