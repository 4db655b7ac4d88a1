using System.Collections;
using System.Management.Automation;
using Srgm.Core;

namespace Srgm.Hosting;

[Flags]
internal enum InputKinds
{
    Data = 1,
    Fit = 2,
    FitOrData = Data | Fit,
}

/// <summary>
/// Refuses the wrong kind of -InputObject with its cause and remedy, where PowerShell would say only that it cannot be bound.
/// It changes no input. It is a transformation because PowerShell validates only what it has already converted.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AcceptsInputAttribute(InputKinds kinds) : ArgumentTransformationAttribute
{
    private const int LongestQuote = 100;

    public InputKinds Kinds => kinds;

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        IEnumerable items = LanguagePrimitives.GetEnumerable(inputData) ?? new[] { inputData };
        foreach (object? item in items)
        {
            if (item is not null && Refusal(PSObject.AsPSObject(item), kinds) is { } refusal)
            {
                throw new ArgumentTransformationMetadataException(InertText.Message(refusal));
            }
        }

        return inputData;
    }

    /// <summary>Why the item is none of these kinds, and what to do; null if it is one.</summary>
    public static string? Refusal(PSObject item, InputKinds kinds)
    {
        bool isData = SavedState.IsLiveOrSaved<FailureData>(item),
            isFit = SavedState.IsLiveOrSaved<SrgmFit>(item);
        bool accepted = (isData && kinds.HasFlag(InputKinds.Data)) || (isFit && kinds.HasFlag(InputKinds.Fit));
        if (accepted || item.BaseObject is FitOrData)
        {
            return null;
        }

        if (isData || isFit)
        {
            return isData
                ? $"'{item}' is failure data, and this needs a fit. Pipe the data through Invoke-SrgmFit first."
                : $"'{item}' is a fit, and this needs failure data. Pipe in the data that was fitted.";
        }

        string reader =
            item.BaseObject is string or FileInfo
                ? "Read a file with Import-FailureData"
                : "Pipe rows, numbers or dates through ConvertTo-FailureData";
        string text = item.ToString();
        string quoted = text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text;
        return $"'{quoted}' is neither failure data nor a fit. {reader} first"
            + (kinds == InputKinds.Fit ? ", and fit the result with Invoke-SrgmFit." : ".");
    }
}
