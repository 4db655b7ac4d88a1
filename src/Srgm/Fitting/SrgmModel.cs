using Srgm.Core.Models;

namespace Srgm;

/// <summary>An entry of the model catalogue.</summary>
public sealed class SrgmModel
{
    private readonly GrowthModel model;

    internal SrgmModel(GrowthModel model) => this.model = model;

    public string Name => model.Name;

    public IReadOnlyList<string> Aliases => new TextList(ModelCatalog.AliasesOf(Name), ", ");

    public string Formula => model.Formula;

    public IReadOnlyList<string> ParameterNames => new TextList([.. model.Parameters.Select(parameter => parameter.Name)], ", ");

    public bool FiniteFaults => model.FiniteFaults;

    public bool Default => model.Caveat is null;

    public bool NeedsExactTimes => model.NeedsExactTimes;

    public string Reference => model.Reference;

    public override string ToString() => Name;
}
