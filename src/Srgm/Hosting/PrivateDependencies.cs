using System.Management.Automation;
using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace Srgm.Hosting;

/// <summary>
/// Finds the core and its libraries in deps/. They load outside the shared context, so another module's MathNet
/// cannot clash with ours. PowerShell inspects this assembly's public types before this runs: none of them
/// may derive from a core type or have a field of a core struct or enum.
/// </summary>
public sealed class PrivateDependencies : IModuleAssemblyInitializer
{
    private static readonly string Folder = Path.Combine(
        Path.GetDirectoryName(typeof(PrivateDependencies).Assembly.Location)!,
        "deps"
    );
    private static int registered;

    public void OnImport()
    {
        // Never undone on Remove-Module: the assembly stays loaded, and other runspaces may be using it.
        if (Interlocked.Exchange(ref registered, 1) != 0)
        {
            return;
        }
#if NET
        var context = new PrivateContext();
        AssemblyLoadContext.Default.Resolving += (_, name) =>
            name.Name == "Srgm.Core" && Find(name) is { } path ? context.LoadFromAssemblyPath(path) : null;
#else
        // LoadFile, unlike LoadFrom, never answers with a loaded assembly of the same name from somewhere else.
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
            IsOurs(request.RequestingAssembly) && Find(new AssemblyName(request.Name)) is { } path
                ? Assembly.LoadFile(path)
                : null;
#endif
        WarmStart.Begin();
    }

    private static string? Find(AssemblyName name)
    {
        string path = Path.Combine(Folder, name.Name + ".dll");
        return File.Exists(path) ? path : null;
    }

#if NET
    private sealed class PrivateContext() : AssemblyLoadContext("Srgm")
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Find(assemblyName) is { } path ? LoadFromAssemblyPath(path) : null;
    }
#else
    // .NET Framework does not always say who is asking.
    private static bool IsOurs(Assembly? requester) =>
        requester is null
        || requester == typeof(PrivateDependencies).Assembly
        || (!requester.IsDynamic && requester.Location.StartsWith(Folder, StringComparison.OrdinalIgnoreCase));
#endif
}
