using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>A finite number above 0, which ValidateRange cannot say in Windows PowerShell 5.1.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ValidateAmountAttribute : ValidateEnumeratedArgumentsAttribute
{
    public bool AllowZero { get; set; }

    protected override void ValidateElement(object element)
    {
        double amount = LanguagePrimitives.ConvertTo<double>(element);
        if (amount is not (> 0 and < double.PositiveInfinity) && !(AllowZero && amount == 0))
        {
            throw new ValidationMetadataException(
                AllowZero ? "Give a finite number of 0 or more." : "Give a finite number above 0."
            );
        }
    }
}
