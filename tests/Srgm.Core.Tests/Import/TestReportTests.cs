using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class TestReportTests
{
    public const string JUnit =
        "<?xml version='1.1'?><testsuites><testsuite timestamp='2025-03-17T06:00:00'><testcase classname='Cart' name='adds'/>"
        + "<testcase name='sums'><failure message='4 is not 5'>at Cart</failure><failure/></testcase>"
        + "<testcase name='waits'><skipped/></testcase></testsuite><testsuite timestamp='2025-03-18T12:00:00'>"
        + "<testcase name='flakes'><flakyFailure/><system-out>\u001b[31m&#x1B;</system-out></testcase>"
        + "<testcase name='loads'><error>No file</error></testcase></testsuite></testsuites>";

    [Theory]
    [InlineData(JUnit, "2025-03-17T06:00:00|Cart.adds|Passed|¶2025-03-17T06:00:00|sums|Failed|4 is not 5¶2025-03-17T06:00:00|waits|Skipped|"
        + "¶2025-03-18T12:00:00|flakes|Passed|¶2025-03-18T12:00:00|loads|Error|No file")]
    [InlineData("<TestRun xmlns='http://microsoft.com/schemas/VisualStudio/TeamTest/2010'><Results>"
        + "<UnitTestResult testName='all' outcome='Failed' startTime='2025-03-17T06:00:00Z'><InnerResults>"
        + "<UnitTestResult testName='one' outcome='Passed'/><UnitTestResult testName='two' outcome='Failed'><Output><ErrorInfo>"
        + "<Message>Wrong</Message></ErrorInfo></Output></UnitTestResult></InnerResults></UnitTestResult>"
        + "<UnitTestResult testName='off' outcome='NotExecuted' startTime='2025-03-17T07:00:00Z'/></Results></TestRun>",
        "2025-03-17T06:00:00Z|one|Passed|¶2025-03-17T06:00:00Z|two|Failed|Wrong¶2025-03-17T07:00:00Z|off|Skipped|")]
    [InlineData("<test-run start-time='2025-03-17 06:00:00Z'><test-suite result='Failed'><failure><message>Children</message></failure>"
        + "<test-case fullname='A.b' result='Failed' label='Error' start-time='2025-03-17 06:00:05Z'><failure><message><![CDATA[Null]]>"
        + "</message></failure></test-case><test-case fullname='A.c' result='Skipped' start-time='0001-01-01 00:00:00Z'/>"
        + "</test-suite></test-run>", "2025-03-17 06:00:05Z|A.b|Error|Null¶2025-03-17 06:00:00Z|A.c|Skipped|")]
    [InlineData("<test-results date='2025-03-17' time='06:00:00'><test-suite time='0.4'><results><test-case name='a' executed='True' "
        + "success='False' time='0.1'/><test-case name='b' executed='False'/><test-case name='c' result='Success'/></results>"
        + "</test-suite></test-results>", "2025-03-17 06:00:00|a|Failed|¶2025-03-17 06:00:00|b|Skipped|¶2025-03-17 06:00:00|c|Passed|")]
    [InlineData("<assemblies><assembly run-date='2025-03-17' run-time='06:00:00'><collection><test name='a' result='Pass'/>"
        + "<test name='b' result='Fail'/></collection></assembly></assemblies>",
        "2025-03-17 06:00:00|a|Passed|¶2025-03-17 06:00:00|b|Failed|")]
    [InlineData("<testng-results><suite><test><class><test-method name='a' status='FAIL' started-at='2025-03-17T06:00:00Z'/>"
        + "</class></test></suite></testng-results>", "2025-03-17T06:00:00Z|a|Failed|")]
    public void Each_test_is_a_row(string xml, string expected) => Assert.Equal("Time|Test|Outcome|Message¶" + expected, new FirstTable(xml).Text);

    [Fact]
    public void The_failed_tests_can_be_chosen() => Assert.Equal("0.25", Sketch(new Imported(JUnit, Where("Outcome", "Failed")).Data));

    [Theory]
    [InlineData("<testsuite><testcase name='a'/></testsuite>", "NoTimeColumn", "does not say when")]
    [InlineData("<testsuite timestamp='2025-03-17T06:00:00'><testcase name='a'/><testcase na", "InvalidXml", "cut short")]
    [InlineData("<!DOCTYPE testsuite [<!ENTITY own 'text'>]><testsuite><testcase name='&own;'/></testsuite>", "InvalidXml", "entity")]
    [InlineData("<!DOCTYPE html><html><body><br></body></html>", "UnsupportedFormat", "HTML")]
    [InlineData("<!-- <testsuite> --><rss version='0.92'></rss>", "UnsupportedFormat", "Jira")]
    [InlineData("<Objs Version='1.1.0.1'></Objs>", "UnsupportedFormat", "Import-Clixml")]
    public void Other_markup_is_refused_with_its_cause(string xml, string id, string cause) => new Imported(xml).Refused(id, cause);

    [Fact]
    public void An_entity_is_never_fetched()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "Secret");
            new Imported($"<!DOCTYPE testsuite [<!ENTITY file SYSTEM '{new Uri(path)}'>]><testsuite timestamp='2025-03-17T06:00:00'>"
                + "<testcase name='a'><failure>&file;</failure></testcase></testsuite>").Refused("InvalidXml", "entity");
        }
        finally
        {
            File.Delete(path);
        }
    }
}
