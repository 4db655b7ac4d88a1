using System.Collections.ObjectModel;
using System.Management.Automation;
using Srgm.Core;

namespace Srgm.Hosting;

/// <summary>
/// Turns the paths that users type (relative to the session's location, on PowerShell drives, with ~) into file system paths.
/// </summary>
internal static class ProviderPaths
{
    /// <summary>The existing files that a -Path (with wildcards) or a -LiteralPath names: at least one.</summary>
    public static IReadOnlyList<string> ResolveInput(this PSCmdlet cmdlet, string path, bool literal)
    {
        if (literal || !WildcardPattern.ContainsWildcardCharacters(path))
        {
            string file = Expand(cmdlet, literal ? path : WildcardPattern.Unescape(path));
            return File.Exists(file)
                ? [file]
                : throw (
                    Directory.Exists(file)
                        ? new SrgmException(
                            "NotAFile",
                            ErrorKind.InvalidArgument,
                            $"{path} is a folder. Name a file in it, or several with a wildcard such as *.csv."
                        )
                        : NotFound(path, "Check the name and the current location.")
                );
        }

        string[] files = [.. Match(cmdlet, path).Where(File.Exists)];
        return files.Length > 0
            ? files
            : throw NotFound(path, "Check the pattern, or pass -LiteralPath if the name holds square brackets.");
    }

    /// <summary>The one file to write, which need not exist. The path is taken literally.</summary>
    public static string ResolveOutput(this PSCmdlet cmdlet, string path)
    {
        string file = Expand(cmdlet, path);
        return Directory.Exists(file)
            ? throw new SrgmException(
                "NotAFile",
                ErrorKind.InvalidArgument,
                $"{path} is a folder. Add the name of the file to write."
            )
            : file;
    }

    private static string Expand(PSCmdlet cmdlet, string path) =>
        Resolve(path, () =>
            (cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _), provider)
        );

    private static Collection<string> Match(PSCmdlet cmdlet, string path) =>
        Resolve(path, () => (cmdlet.GetResolvedProviderPathFromPSPath(path, out var provider), provider));

    private static T Resolve<T>(string path, Func<(T Result, ProviderInfo? Provider)> resolve)
    {
        try
        {
            var (result, provider) = resolve();
            return provider is null or { Name: "FileSystem" }
                ? result
                : throw new SrgmException(
                    "NotAFile",
                    ErrorKind.InvalidArgument,
                    $"{path} belongs to the {provider.Name} provider. Pass a path in the file system."
                );
        }
        catch (Exception cause)
            when (cause is SessionStateException or WildcardPatternException or ProviderInvocationException or ArgumentException)
        {
            throw new SrgmException("PathNotFound", ErrorKind.NotFound, $"{path}: {cause.Message} Check the path.", cause);
        }
    }

    private static SrgmException NotFound(string path, string remedy) =>
        new("PathNotFound", ErrorKind.NotFound, $"{path}: there is no such file. {remedy}");
}
