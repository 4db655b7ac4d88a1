using System.Text;

namespace Srgm.Core.Reporting;

/// <summary>A file to write whole or not at all: the text goes to a new file beside it, which then takes its name.</summary>
internal sealed class OutputFile
{
    private readonly string target;
    private readonly bool noClobber;

    /// <summary>Refuses at once what is sure to fail, so that nobody waits for an analysis that cannot be saved.</summary>
    /// <param name="extensions">
    /// The endings that suit the content. Any other is a slip, such as the name of the data file.
    /// </param>
    public OutputFile(string path, bool noClobber, params string[] extensions)
    {
        FullName = path;
        target = FollowLinks(path);
        this.noClobber = noClobber;
        foreach (string name in new[] { path, target })
        {
            if (!extensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase)))
            {
                throw new SrgmException(
                    "UnsupportedFormat",
                    ErrorKind.InvalidArgument,
                    $"{name}: this format cannot be written. Give a name that ends in {Wording.List(extensions, "or")}."
                );
            }
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new SrgmException(
                "PathNotFound",
                ErrorKind.NotFound,
                $"{target}: the folder does not exist. Create it, or correct the path."
            );
        }

        CheckReplaceable();
    }

    public string FullName { get; }

    public void Write(string text, WorkMonitor monitor)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target)!, $".srgm-{Guid.NewGuid():N}.tmp");
        try
        {
            WriteDraft(draft, target, Encoding.UTF8.GetBytes(text));
            monitor.Check();
            CheckReplaceable();

            // Move fails if the file has appeared meanwhile, which is what -NoClobber asks for.
            if (noClobber || !File.Exists(target))
            {
                File.Move(draft, target);
            }
            else
            {
                File.Replace(draft, target, null);
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new SrgmException(
                "CannotWriteFile",
                ErrorKind.WriteError,
                $"{FullName} was not written: {cause.Message} "
                    + "Check that the folder is writable and has room, and that no program holds the file.",
                cause
            );
        }
        finally
        {
            Discard(draft);
        }
    }

    private static void WriteDraft(string draft, string target, byte[] bytes)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
#if NET
        // On Windows, File.Replace carries the old file's permissions over by itself.
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }
#endif
        stream.Write(bytes, 0, bytes.Length);
        stream.Flush(flushToDisk: true);
    }

    private void CheckReplaceable()
    {
        var file = new FileInfo(target);
        if (file.Exists && noClobber)
        {
            throw new SrgmException(
                "FileExists",
                ErrorKind.AlreadyExists,
                $"{FullName} already exists. Choose another name, or leave out -NoClobber."
            );
        }

        if (file.Exists && file.IsReadOnly)
        {
            throw new SrgmException(
                "CannotWriteFile",
                ErrorKind.WriteError,
                $"{FullName} is read-only. Make it writable, or choose another name."
            );
        }
    }

    // Renaming on to a symbolic link would replace the link and leave the file that it names stale.
    private static string FollowLinks(string path)
    {
#if NET
        try
        {
            return new FileInfo(path) is { LinkTarget: not null } link
                ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
                : path;
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new SrgmException(
                "CannotWriteFile",
                ErrorKind.WriteError,
                $"{path} cannot be written: {cause.Message} Correct the path.",
                cause
            );
        }
#else
        return path;
#endif
    }

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            // The failure that left the draft behind is the one to report.
        }
    }
}
