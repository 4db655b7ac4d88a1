using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>What the user gave for the activities: one number, or a number for each of some columns by name.</summary>
/// <param name="Parameter">The cmdlet's parameter, for messages.</param>
internal sealed record ActivityValues(string Parameter, double? Single, IReadOnlyDictionary<string, double> Named)
{
    /// <returns>For each of the data's activities its number, or null where none was given.</returns>
    public double?[] For(FailureHistory data)
    {
        string[] names = (data.Effort ?? throw HistoryEffort.Missing(data, $"-{Parameter}")).Names;
        if (Single is not null)
        {
            return names.Length == 1
                ? [Single]
                : throw Refusal(
                    data,
                    "AmbiguousEffort",
                    $"there are {names.Length} columns of effort, but -{Parameter} is one number"
                );
        }

        double?[] amounts = new double?[names.Length];
        foreach (var given in Named)
        {
            int activity = Array.FindIndex(names, name => name.Equals(given.Key, StringComparison.OrdinalIgnoreCase));
            amounts[
                activity >= 0 ? activity : throw Refusal(data, "UnknownEffort", $"no column of effort is named '{given.Key}'")
            ] = given.Value;
        }

        return amounts;
    }

    /// <summary>The numbers, where every activity needs one.</summary>
    public double[] ForAll(FailureHistory data) =>
        [
            .. For(data)
                .Select(
                    (amount, activity) =>
                        amount
                        ?? throw Refusal(data, "UnknownEffort", $"-{Parameter} has no value for {data.Effort!.Names[activity]}")
                ),
        ];

    private SrgmException Refusal(FailureHistory data, string id, string cause)
    {
        var entries = data.Effort!.Names.Select(name => name.All(char.IsLetter) ? $"{name} = 10" : $"'{name}' = 10");
        return new(
            id,
            ErrorKind.InvalidArgument,
            $"{data.Name}: {cause}. Write it like -{Parameter} @{{ {string.Join("; ", entries)} }}."
        );
    }
}
