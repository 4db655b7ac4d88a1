using Srgm.Core.Reporting;

namespace Srgm.Core.Tests.Reporting;

public sealed class OutputFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string Target => Path.Combine(folder.FullName, "page.html");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_write_cancelled_at_the_last_moment_leaves_the_old_file_and_no_draft()
    {
        File.WriteAllText(Target, "old");
        Assert.Throws<OperationCanceledException>(() => new OutputFile(Target, false, ".html").Write("new", new(null, new(canceled: true))));
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    [Fact]
    public void NoClobber_spares_a_file_that_appears_during_the_work()
    {
        var file = new OutputFile(Target, noClobber: true, ".html");
        File.WriteAllText(Target, "theirs");
        Assert.Equal("FileExists", Assert.Throws<SrgmException>(() => file.Write("ours", WorkMonitor.None)).Id);
        Assert.Equal("theirs", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    [Fact]
    public void A_failed_rename_is_a_refusal_and_leaves_no_draft()
    {
        var file = new OutputFile(Target, false, ".html");
        Directory.CreateDirectory(Target);
        Assert.Equal("CannotWriteFile", Assert.Throws<SrgmException>(() => file.Write("new", WorkMonitor.None)).Id);
        Assert.Empty(folder.GetFiles());
    }

    [Fact]
    public void A_link_and_private_permissions_survive()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(Target, "old");
        File.SetUnixFileMode(Target, Private);
        var link = File.CreateSymbolicLink(Path.Combine(folder.FullName, "latest.html"), "page.html");
        new OutputFile(link.FullName, false, ".html").Write("é", WorkMonitor.None);
        Assert.Equal([0xC3, 0xA9], File.ReadAllBytes(Target));
        Assert.Equal(Private, File.GetUnixFileMode(Target));
    }
}
