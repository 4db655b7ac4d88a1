namespace Srgm.Core;

/// <summary>What is at fault in an <see cref="SrgmException"/>.</summary>
internal enum ErrorKind
{
    InvalidArgument,
    InvalidData,
    NotFound,
    LimitExceeded,
    NoResult,
    ReadError,
    WriteError,
    AlreadyExists,
}

/// <summary>A refusal meant for the user. Its message names the place, the cause and the remedy.</summary>
/// <param name="id">Scripts match on this, so it never changes once released.</param>
internal sealed class SrgmException(string id, ErrorKind kind, string message, Exception? cause = null)
    : Exception(message, cause)
{
    public string Id { get; } = id;

    public ErrorKind Kind { get; } = kind;
}
