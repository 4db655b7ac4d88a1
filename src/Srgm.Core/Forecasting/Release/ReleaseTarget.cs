using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>What a release must meet: a limit on failures or a reliability, a limit on open bugs, or one of each.</summary>
/// <param name="Confidence">The probability with which the limit on failures, or the reliability, must hold.</param>
internal sealed record ReleaseTarget(double Confidence)
{
    public (double Horizon, int Limit)? Failures { get; init; }

    public (double Reliability, double Time)? Mission { get; init; }

    public int? MaxOpen { get; init; }

    /// <summary>How far ahead the target looks; 0 if it only counts open bugs.</summary>
    public double TimeAhead => Failures?.Horizon ?? Mission?.Time ?? 0;

    /// <summary>"at most 3 failures in the next 30 days and no open bug".</summary>
    public string Describe(Clock clock) =>
        Describe((count, noun) => Wording.Count(count, noun), clock.DescribeLength, share => Wording.Number(share));

    /// <summary>The same words, with another way of writing counts, lengths of time and the reliability.</summary>
    public string Describe(Func<int, string, string> count, Func<double, string> length, Func<double, string> share)
    {
        string AtMost(int limit, string noun) => limit == 0 ? $"no {noun}" : $"at most {count(limit, noun)}";
        string?[] parts =
        [
            Failures is var (horizon, limit) ? $"{AtMost(limit, "failure")} in the next {length(horizon)}" : null,
            Mission is var (reliability, time) ? $"a reliability of at least {share(reliability)} over {length(time)}" : null,
            MaxOpen is { } open ? AtMost(open, "open bug") : null,
        ];
        return Wording.List(parts.OfType<string>());
    }
}
