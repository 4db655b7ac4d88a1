using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>Makes a live object from one that was serialised, on import and when it is bound to a parameter.</summary>
internal abstract class SavedObjectConverter<T> : PSTypeConverter
    where T : class
{
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => SavedState.Of<T>(sourceValue) is not null;

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        Open(SavedState.Of<T>(sourceValue)!);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    protected abstract T Open(string saved);
}
