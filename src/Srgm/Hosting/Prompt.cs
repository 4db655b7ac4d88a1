namespace Srgm.Hosting;

/// <summary>What PowerShell says on "!?" when it asks for a mandatory parameter that several cmdlets share.</summary>
internal static class Prompt
{
    public const string Data = "Failure data. Press Ctrl+C, and pipe it in from Import-FailureData.";
    public const string Fit = "A fit. Press Ctrl+C, and pipe it in from Invoke-SrgmFit.";
    public const string FitOrData =
        "Failure data or a fit. Press Ctrl+C, and pipe it in from Import-FailureData or Invoke-SrgmFit.";
    public const string Horizon = "How far ahead to look: a number in the data's unit, 30d, or a date.";
    public const string MaxFailures = "The most failures to allow within the horizon.";
    public const string MissionTime = "How long the software must run: a number in the data's unit, or such as 12h.";
    public const string Reliability = "The chance of no failure that a mission needs, such as 0.9.";
    public const string Model = "A model's name, such as GoelOkumoto. Get-SrgmModel lists them.";
    public const string ParameterValues = "A hashtable, such as @{ a = 100; b = 0.02 }. Press Ctrl+C, and pass it as -Parameter.";
}
