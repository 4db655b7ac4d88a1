using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>A one-way conversion to one of our types, from a value with its PowerShell type names and properties.</summary>
internal abstract class PSObjectConverter : PSTypeConverter
{
    public sealed override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => Accepts(sourceValue);

    public sealed override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        Accepts(PSObject.AsPSObject(sourceValue));

    public sealed override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => Convert(sourceValue);

    public sealed override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => Convert(PSObject.AsPSObject(sourceValue));

    public sealed override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public sealed override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    protected abstract bool Accepts(PSObject source);

    protected abstract object Convert(PSObject source);
}
