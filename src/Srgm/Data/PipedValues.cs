using System.Collections;
using System.Data;
using System.Globalization;
using System.Management.Automation;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Tables;

namespace Srgm;

/// <summary>Gives PowerShell's objects the shape that JSON has, so that the same rules read both.</summary>
internal static class PipedValues
{
    // Enough for a GraphQL answer with labels.
    private const int MaxDepth = 12;

    public static object? Convert(object? value) => Convert(value, []);

    public static object? Unwrapped(this object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    /// <param name="parents">The objects that hold this one, which it may refer back to.</param>
    private static object? Convert(object? value, List<object> parents)
    {
        object? plain = value is PSObject wrapped && wrapped.BaseObject is not PSCustomObject ? wrapped.BaseObject : value;
        if (
            TryCell(plain, out object? cell)
            || parents.Count == MaxDepth
            || parents.Exists(parent => ReferenceEquals(parent, plain))
        )
        {
            return cell;
        }

        parents.Add(plain!);
        object converted = Compound(plain!, PSObject.AsPSObject(value), parents);
        parents.RemoveAt(parents.Count - 1);
        return converted;
    }

    private static bool TryCell(object? value, out object? cell)
    {
        cell = value switch
        {
            string text => CellText.Clean(text),

            // A match of Select-String is its line. Its type lives in an assembly that the module does not refer to.
            not null when value.GetType().FullName == "Microsoft.PowerShell.Commands.MatchInfo" => CellText.Clean(
                PSObject.AsPSObject(value).Properties["Line"].Value as string ?? ""
            ),
            double or DateTime or TimeSpan => value,
            DateTimeOffset stamp => stamp.UtcDateTime,
            bool flag => flag ? "true" : "false",
            Enum or char or Guid or Uri or Version => value.ToString(),
            float single => double.Parse(single.ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal => number.ToDouble(
                CultureInfo.InvariantCulture
            ),
            IFormattable day when day.GetType().Name == "DateOnly" => day.ToString("O", CultureInfo.InvariantCulture),
            _ => null,
        };
        return cell is not null || value is null or string or DBNull or byte[];
    }

    private static object Compound(object plain, PSObject source, List<object> parents) =>
        plain switch
        {
            IDictionary table => Record(
                table.Keys.Cast<object>().Select(key => (key.ToString() ?? "", Convert(table[key], parents)))
            ),
            DataRow row => Record(
                row.Table.Columns.Cast<DataColumn>().Select(column => (column.ColumnName, Convert(row[column], parents)))
            ),
            IDataRecord row => Record(
                Enumerable.Range(0, row.FieldCount).Select(i => (row.GetName(i), Convert(row[i], parents)))
            ),
            _ when plain is not PSObject && LanguagePrimitives.GetEnumerable(plain) is { } items => items
                .Cast<object?>()
                .Select(item => Convert(item, parents))
                .ToList(),
            _ => Record(
                source
                    .Properties.Where(property => property.IsGettable)
                    .Select(property =>
                        (
                            property.Name,
                            property is PSNoteProperty ? Convert(property.Value, parents)
                            : parents.Count == 1 ? new DeferredCell(() => Fetch(property))
                            : Fetch(property)
                        )
                    )
            ),
        };

    private static Fields Record(IEnumerable<(string Name, object? Value)> members)
    {
        var fields = new Fields();
        fields.AddRange(members.Select(member => new KeyValuePair<string, object?>(member.Name, member.Value)));
        return fields;
    }

    // The properties of a .NET object can lead anywhere, so what they hold counts only by its name.
    private static object? Fetch(PSPropertyInfo property)
    {
        try
        {
            object? value = property.Value.Unwrapped();
            return value is ICollection items and not (byte[] or IDictionary)
                ? items.Cast<object?>().Select(Shallow).OfType<object>().ToList()
                : Shallow(value);
        }
        catch (GetValueException)
        {
            return null;
        }
    }

    private static object? Shallow(object? value) =>
        TryCell(value.Unwrapped(), out object? cell)
            ? cell
            : CellText.Clean(PSObject.AsPSObject(value).Properties["Name"]?.Value as string ?? value!.ToString() ?? "");
}
