namespace Srgm.Core.Import.Tables;

/// <summary>A cell that is costly to fetch, such as an event's message, and so is fetched only if its column is used.</summary>
internal delegate object? DeferredCell();

/// <summary>
/// A JSON object or a piped one. Each value is a cell, a <see cref="DeferredCell"/>, a list of values, or more fields.
/// </summary>
internal sealed class Fields : List<KeyValuePair<string, object?>>
{
    public object? this[string name] => Find(field => string.Equals(field.Key, name, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>The list or the fields under exactly this name.</summary>
    public object? Nested(string name) => Find(field => field.Key == name && field.Value is Fields or List<object?>).Value;
}
