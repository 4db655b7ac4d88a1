using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>A finite number above 0, which ValidateRange cannot say in Windows PowerShell 5.1.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ValidateAmountAttribute : ValidateEnumeratedArgumentsAttribute
{
    public bool AllowZero { get; set; }

    public string Wanted => AllowZero ? "a finite number of 0 or more" : "a finite number above 0";

    public bool Allows(double amount) => amount is > 0 and < double.PositiveInfinity || (AllowZero && amount == 0);

    protected override void ValidateElement(object element)
    {
        if (!Allows(LanguagePrimitives.ConvertTo<double>(element)))
        {
            throw new ValidationMetadataException($"Give {Wanted}.");
        }
    }
}
