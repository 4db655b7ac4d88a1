using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>A probability strictly between 0 and 1, which ValidateRange cannot say.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ValidateProbabilityAttribute : ValidateEnumeratedArgumentsAttribute
{
    public const string Remedy = "Give a probability above 0 and below 1, such as 0.9 for 90%.";

    protected override void ValidateElement(object element)
    {
        if (LanguagePrimitives.ConvertTo<double>(element) is not (> 0 and < 1))
        {
            throw new ValidationMetadataException(Remedy);
        }
    }
}
