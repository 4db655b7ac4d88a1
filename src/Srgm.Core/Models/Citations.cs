namespace Srgm.Core.Models;

/// <summary>Where the models' formulas are given, which is not always where they first appeared.</summary>
internal static class Citations
{
    public const string Yang =
        "Yang, A Comparative Study on the Performance Attributes of Finite Failure NHPP Software Reliability "
        + "Model with Logistic Distribution Property";
    public const string Park =
        "Park, Performance Analysis of NHPP-Based Software Reliability Model with Inverse-Type Life Distribution Property";
    public const string Kim =
        "Kim, A Study on Comparative Evaluation of Software Reliability Model According to Learning Effect of "
        + "Exponential-exponential Distribution";
    public const string HungCuong =
        "Hung-Cuong and Quyet-Thang, New NHPP SRM Based on Generalized S-shaped Fault-Detection Rate Function";
    public const string Muthuraj = "Muthuraj and Loganathan, Software Reliability with Logistic Growth Model";
    public const string Pysrat = "Okamura, pysrat (Python package)";
    public const string Govan = "Govan, ReliaGrowR (R package)";
    public const string Wittmann = "Wittmann, Reliability (R package)";
    public const string Sfrat = "Fiondella and others, SFRAT (R application)";
}
