using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Core.Import;

namespace Srgm;

/// <summary>Reads a file as Import-FailureData does when it is given nothing but the path.</summary>
internal static class FailureFiles
{
    public static IEnumerable<FailureHistory> Read(string resolvedPath, Action<string> warn, WorkMonitor monitor) => [NumberFile.Read(resolvedPath)];
}
