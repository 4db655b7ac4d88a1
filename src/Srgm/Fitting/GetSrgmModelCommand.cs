using System.Management.Automation;
using Srgm.Core.Models;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsCommon.Get, "SrgmModel")]
[OutputType(typeof(SrgmModel))]
public sealed class GetSrgmModelCommand : SrgmCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ModelNameCompleter))]
    public string[] Name { get; set; } = ["*"];

    protected override void ProcessRecord()
    {
        foreach (string name in Name)
        {
            // As with other Get cmdlets, a pattern may match nothing but a plain name must exist.
            string[] names = WildcardPattern.ContainsWildcardCharacters(name) ? ModelNames.Matching(name) : [name];
            Attempt(name, () => Array.ForEach(names, found => WriteObject(new SrgmModel(ModelCatalog.Find(found)))));
        }
    }
}
