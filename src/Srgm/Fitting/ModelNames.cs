using System.Management.Automation;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm;

/// <summary>Turns the names, aliases and wildcards that users type into models.</summary>
internal static class ModelNames
{
    /// <summary>Each model once, in the order asked for. A name or pattern that matches nothing is refused.</summary>
    public static ModelChoice[] Resolve(string[] patterns)
    {
        List<ModelChoice> choices = [];
        foreach (string pattern in patterns)
        {
            bool named = !WildcardPattern.ContainsWildcardCharacters(pattern);
            foreach (var model in named ? [ModelCatalog.Find(pattern)] : Expand(pattern))
            {
                int earlier = choices.FindIndex(choice => choice.Model == model);
                if (earlier < 0)
                {
                    choices.Add(new(model, named));
                }
                else if (named)
                {
                    choices[earlier] = new(model, named);
                }
            }
        }

        return choices.ToArray();
    }

    /// <summary>The names of the models whose name or alias fits a wildcard pattern.</summary>
    public static string[] Matching(string pattern)
    {
        try
        {
            var wildcard = new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            return
            [
                .. ModelCatalog.Names.Where(name => wildcard.IsMatch(name) || ModelCatalog.AliasesOf(name).Any(wildcard.IsMatch)),
            ];
        }
        catch (WildcardPatternException)
        {
            return [];
        }
    }

    private static GrowthModel[] Expand(string pattern) =>
        Matching(pattern) is { Length: > 0 } names
            ? Array.ConvertAll(names, ModelCatalog.Find)
            : throw ModelCatalog.Unknown(pattern);
}
