namespace Srgm.Core.Import.Tables.Xml;

/// <summary>How one family of test runners writes its results.</summary>
/// <param name="Roots">The names of the document's first element.</param>
/// <param name="Tests">The names of an element that is one test.</param>
/// <param name="TestName">The full name of the current test.</param>
/// <param name="Verdict">The runner's own word for how the current test ended, where an attribute gives it.</param>
/// <param name="Start">When the current element began, if it says. A test that does not takes its suite's time.</param>
internal sealed record TestReportDialect(
    string Name,
    string[] Roots,
    string[] Tests,
    Func<XmlCursor, string?> TestName,
    Func<XmlCursor, string?> Verdict,
    Func<XmlCursor, string?> Start
)
{
    public static TestReportDialect[] All { get; } =
    [
        new(
            "JUnit",
            ["testsuites", "testsuite"],
            ["testcase"],
            test => test["classname"] is { Length: > 0 } owner ? $"{owner}.{test["name"]}" : test["name"],
            test => test["result"] is "skipped" or "suppressed" ? "skipped" : test["status"],
            element => element["timestamp"]
        )
        {
            OutcomeIsElement = true,
        },
        new(
            "Visual Studio",
            ["TestRun"],
            ["UnitTestResult", "WebTestResult", "GenericTestResult", "ManualTestResult", "TestResult"],
            test => test["testName"],
            // The attribute is left out where it has its default.
            test => test["outcome"] ?? "Error",
            element => element["startTime"]
        ),
        new(
            "NUnit 3",
            ["test-run", "test-suite"],
            ["test-case"],
            test => test["fullname"] ?? test["name"],
            test => test["result"] == "Failed" && test["label"] == "Error" ? "Error" : test["result"],
            element => Joined(element["run-date"], element["start-time"]) ?? element["start-time"]
        ),
        new(
            "NUnit 2",
            ["test-results"],
            ["test-case"],
            test => test["name"],
            test => test["result"] ?? (test["executed"] is "False" or "false" ? "skipped" : test["success"]),
            element => Joined(element["date"], element["time"])
        )
        {
            OutcomeIsElement = true,
        },
        new(
            "xUnit.net",
            ["assemblies", "assembly"],
            ["test"],
            test => test["name"],
            test => test["result"],
            element => element["start-rtf"] ?? Joined(element["run-date"], element["run-time"])
        ),
        new(
            "TestNG",
            ["testng-results"],
            ["test-method"],
            test => test["name"],
            test => test["is-config"] == "true" && test["status"] == "PASS" ? "skipped" : test["status"],
            element => element["started-at"]
        ),
    ];

    /// <summary>An element inside the test, such as "failure", overrules its attributes.</summary>
    public bool OutcomeIsElement { get; private init; }

    /// <summary>One of Passed, Failed, Error and Skipped, for any runner's word. A word unknown here stays.</summary>
    public static string Outcome(string? verdict) =>
        verdict?.ToUpperInvariant() switch
        {
            "FAIL" or "FAILED" or "FAILURE" or "FALSE" or "TIMEOUT" => "Failed",
            "ERROR" or "ERRORED" or "ABORTED" or "CANCELLED" => "Error",
            null or "" or "PASS" or "PASSED" or "SUCCESS" or "TRUE" or "RUN" or "COMPLETED" or "WARNING"
            or "PASSEDBUTRUNABORTED" => "Passed",
            "SKIP" or "SKIPPED" or "IGNORED" or "DISABLED" or "NOTRUN" or "NOTEXECUTED" or "NOTRUNNABLE" or "INCONCLUSIVE"
            or "PENDING" => "Skipped",
            _ => verdict,
        };

    private static string? Joined(string? date, string? time) => date is null ? null : $"{date} {time}";
}
