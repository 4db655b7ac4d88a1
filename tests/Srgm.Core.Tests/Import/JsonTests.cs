using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class JsonTests
{
    [Theory]
    [InlineData("[{'created_at': $1}, {'created_at': $2}]")]
    [InlineData("{'created_at': $1, 'labels': []}¶{'created_at': $2, 'labels': [{'name': 'bug'}]}¶")]
    [InlineData("[{'created_at': $1}][{'created_at': $2}]")]
    [InlineData("[[{'created_at': $1}], [{'created_at': $2}]]")]
    [InlineData("[$1, $2]")]
    [InlineData("// saved¶[{'createdAt': $1,}, /* two */ {'createdAt': $2},]")]
    [InlineData("{'total_count': 2, 'items': [{'created_at': $1}, {'created_at': $2}]}")]
    [InlineData("{'total': 2, 'issues': [{'fields': {'created': $1}}]}{'total': 2, 'issues': [{'fields': {'created': $2}}]}")]
    [InlineData("{'timestamp': $2, 'labels': [{'name': 'bug'}], 'pulls': [{'createdAt': $1}], 'issues': "
        + "[{'createdAt': $1}, {'createdAt': $2}]}")]
    [InlineData("{'count': 2, 'value': [{'fields': {'System.ChangedDate': $2, 'System.CreatedDate': $1}}, "
        + "{'fields': {'System.CreatedDate': $2}}]}")]
    [InlineData("{'data': {'repository': {'issues': {'edges': [{'node': {'createdAt': $1}}, {'node': {'createdAt': $2}}]}}}}")]
    [InlineData("{'faults': [], 'bugs': [{'last_change_time': $2, 'creation_time': $1}, {'creation_time': $2}]}")]
    [InlineData("{'17': {'created': $1}, '18': {'created': $2}}")]
    [InlineData("{'export': {'found': [{'created': $1}, {'created': $2}]}}")]
    [InlineData("[{'milestone': {'created_at': $2}, 'created_at': $1}, {'milestone': null, 'created_at': $2, 'pull_request': null}]")]
    [InlineData("{'@timestamp': $1, 'events': [{'n': 1}]}¶{'@timestamp': $2, 'events': [{'n': 2}]}")]
    [InlineData("[{'TimeCreated': '\\/Date(1738562400000)\\/'}, {'TimeCreated': {'value': '\\/Date(1738670400000)\\/', 'DisplayHint': 2}}]")]
    [InlineData("{'id': {'0': 7, '1': 8}, 'created': {'0': $1, '1': $2}}")]
    [InlineData("{'columns': ['id', 'created'], 'index': [0, 1], 'data': [[7, $1], [8, $2]]}")]
    [InlineData("{'tables': [{'name': 'PrimaryResult', 'columns': [{'name': 'TimeGenerated'}], 'rows': [[$1], [$2]]}]}")]
    [InlineData("{'count': 2, 'next': null, 'results': [{'created': $1}, {'created': $2}]}")]
    [InlineData("{'firstBuild': {'changeSet': {'items': [{'date': $2}]}}, 'builds': [{'timestamp': $1}, {'timestamp': $2}]}")]
    [InlineData("{'range': 'A1:B3', 'values': [['Key', 'Created'], ['A-1', $1], ['A-2', $2]]}")]
    public void Rows_are_found_wherever_they_are(string json) => Assert.Equal("0.25 1.5", Sketch(new Imported(Json(json)).Clean));

    [Theory]
    [InlineData("labels",
        "[{'createdAt': $1, 'labels': {'nodes': [{'name': 'ui'}, {'name': 'bug'}]}}, {'createdAt': $2, 'labels': {'nodes': []}}]")]
    [InlineData("labels", "[{'created_at': $1, 'labels': ['ui', 'b\\u0075g']}, {'created_at': $2, 'labels': []}]")]
    [InlineData("labels.name", "[{'created_at': $1, 'labels': [{'name': 'bug'}]}, {'created_at': $2}]")]
    [InlineData("Issue Type",
        "[{'fields': {'created': $1, 'issuetype': {'name': 'bug'}}}, {'fields': {'created': $2, 'issuetype': {'name': 'task'}}}]")]
    [InlineData("Tags", "[{'fields': {'System.CreatedDate': $1, 'System.Tags': 'ui; bug'}}, {'fields': {'System.CreatedDate': $2}}]")]
    public void Nested_fields_and_lists_can_be_filtered(string field, string json) =>
        Assert.Equal("0.25", Sketch(new Imported(Json(json), Where(field, "bug")).Clean));

    [Fact]
    public void The_comments_on_one_issue_are_not_failures() => Assert.Equal("0.25",
        Sketch(new Imported(Json("{'issue': {'created_on': $1, 'journals': [{'created_on': $2}, {'created_on': $2}]}}")).Clean));

    [Fact]
    public void Fields_that_first_appear_late_still_count()
    {
        string early = string.Concat(Enumerable.Repeat("{'created_at': $1}¶", 2000));

        Assert.Equal(2000, new Imported(Json(early + "{'created_at': $2, 'pull_request': {'url': 'x'}}")).Clean.FailureCount);
        Assert.Equal(1,
            new Imported(Json(early + "{'created_at': $2, 'category': {'name': 'UI'}}"), Where("category", "UI")).Clean.FailureCount);
        new Imported(Json(early), Where("category", "UI")).Refused("ColumnNotFound", "created_at");
    }

    [Theory]
    [InlineData("{'issues': [{'created_on': $1}], 'total_count': 250}", "250")]
    [InlineData("{'issues': [{'fields': {'created': $1}}], 'isLast': false}", "goes on")]
    [InlineData("{'data': {'issues': {'nodes': [{'createdAt': $1}], 'pageInfo': {'hasNextPage': true}}}}", "goes on")]
    [InlineData("{'incidents': [{'created_at': $1}], 'total': null, 'more': true}", "goes on")]
    [InlineData("{'data': [{'created_at': $1}], 'links': {'next': 'page/2'}}", "goes on")]
    [InlineData("{'count': 31, 'results': [{'created': $1}]}", "31")]
    [InlineData("{'hits': {'total': {'value': 31}, 'hits': [{'_source': {'created': $1}}]}}", "31")]
    [InlineData("{'total_count': 1, 'incomplete_results': true, 'items': [{'created_at': $1}]}", "incomplete")]
    public void One_page_of_a_longer_result_is_a_warning(string json, string warning) =>
        Assert.Equal(1, new Imported(Json(json)).Warned(warning).FailureCount);

    [Theory]
    [InlineData("{'open': [{'id': 2, 'created': $2}], 'closed': [{'created': $1, 'id': 1}]}", "'closed'")]
    [InlineData("{'data': {'web': {'issues': {'edges': [{'node': {'createdAt': $1}}]}}, 'api': {'issues': {'edges': [{'node': {'createdAt': $2}}]}}}}",
        "'data.api.issues.edges'")]
    public void A_second_list_of_like_rows_is_a_warning(string json, string list) =>
        Assert.Equal(1, new Imported(Json(json)).Warned(list).FailureCount);

    [Fact]
    public void The_default_page_of_gh_is_a_warning() =>
        Assert.Equal(30,
            new Imported(Json($"[{string.Concat(Enumerable.Repeat("{'number': 1, 'labels': [], 'createdAt': $1},", 30))}]")).Warned("--limit").FailureCount);

    [Theory]
    [InlineData("[{'created_at': $1}, {'created_at': $2}", "InvalidJson", "cut short")]
    [InlineData("[¶{'created_at' $1}]", "InvalidJson", "line 2")]
    [InlineData("[]", "NoFailures", "no failures")]
    [InlineData("{'issues': [], 'total': 0}", "NoFailures", "no failures")]
    [InlineData("{'message': 'Bad credentials'}", "NoTimeColumn", "'message'")]
    [InlineData("[{'number': 1, 'created_at': $1, 'pull_request': {}}]", "NoFailures", "pull requests")]
    [InlineData("[{'gap': 4}, {'gap': null}, {'gap': 2}]", "InvalidCell", "item 2")]
    public void Broken_or_empty_answers_are_refused(string json, string id, string message) => new Imported(Json(json)).Refused(id, message);

    private static string Json(string sketch) =>
        sketch.Replace("$1", "'2025-02-03T06:00:00Z'").Replace("$2", "'2025-02-04T12:00:00Z'").Replace('\'', '"');
}
