using Srgm.Core.Import;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Checks;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Sources;

namespace Srgm.Core.Tests.Import;

/// <summary>One contract for every source, naming rule, word and check, so that a new one is tested by being listed.</summary>
public class DeclarationTests
{
    public static TheoryData<string> Sources { get; } = [.. KnownSources.All.Select(source => source.Name)];

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_sources_sample_is_recognised_and_gives_two_failures(string name)
    {
        var source = KnownSources.All.Single(known => known.Name == name);
        var result = new Imported(source.Sample);

        Assert.Equal(2, result.Clean.FailureCount);
        Assert.EndsWith($"from {name}.", result.Explanation[0], StringComparison.Ordinal);
        Assert.Equal(source.ListsTickets ? 1 : null, result.Data.Tickets?.OpenCount);
    }

    [Fact]
    public void Each_naming_rule_decides_its_own_example() =>
        Assert.All(NamingRules.Examples, example => Assert.Equal(example.Role, new ColumnName(example.Name).Role));

    [Theory]
    [InlineData("ColumnNames.txt", typeof(NameTerm))]
    [InlineData("CellValues.txt", typeof(ValueTerm))]
    public void The_vocabulary_is_spelt_as_it_is_looked_up_and_has_every_term(string file, Type terms)
    {
        var entries = Vocabulary.Load(file, terms);

        Assert.All(entries.Keys, entry => Assert.Equal(CellText.Key(entry), entry));
        Assert.Equal(Enum.GetValues(terms).Cast<long>().Sum(), entries.Values.Aggregate((all, some) => all | some));
    }

    [Fact]
    public void Every_check_is_listed()
    {
        object[] listed = [.. ImportChecks.OfEachTable, .. ImportChecks.OfTheTimeline, .. ImportChecks.OfTheResult];
        var written = typeof(Importer).Assembly.GetTypes().Where(type =>
            !type.IsAbstract && type.Namespace?.Contains(".Import.Checks") == true && type.GetMethod("Warning") is not null
        );

        Assert.Equal(written.Select(type => type.Name).Order(), listed.Select(check => check.GetType().Name).Order());
    }
}
