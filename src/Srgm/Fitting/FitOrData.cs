using System.ComponentModel;
using System.Management.Automation;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Hosting;

namespace Srgm;

/// <summary>
/// The input of a cmdlet that answers for one model when given a fit, and for the data as a whole when given data.
/// </summary>
[TypeConverter(typeof(Converter))]
public sealed class FitOrData
{
    private FitOrData(object source) => Source = source;

    /// <summary>The <see cref="SrgmFit"/> or <see cref="FailureData"/> that was passed.</summary>
    internal object Source { get; }

    /// <summary>Null when data was passed.</summary>
    internal Fit? Fit => (Source as SrgmFit)?.Fit;

    internal FailureHistory Data => Fit?.Data ?? ((FailureData)Source).History;

    public override string? ToString() => Source.ToString();

    internal sealed class Converter : PSObjectConverter
    {
        protected override bool Accepts(PSObject source) =>
            SavedState.IsLiveOrSaved<SrgmFit>(source) || SavedState.IsLiveOrSaved<FailureData>(source);

        protected override object Convert(PSObject source) =>
            new FitOrData(
                SavedState.IsLiveOrSaved<SrgmFit>(source)
                    ? LanguagePrimitives.ConvertTo<SrgmFit>(source)
                    : LanguagePrimitives.ConvertTo<FailureData>(source)
            );
    }
}
