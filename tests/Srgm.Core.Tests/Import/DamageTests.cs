using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Srgm.Core.Import;

namespace Srgm.Core.Tests.Import;

public class DamageTests
{
    private const int Trials = 40;

    // The formats of which tests/inputs has no file.
    private static readonly Dictionary<string, byte[]> Made = new()
    {
        ["xls"] = Workbooks.Xls([["T", "FC"], [1.0, 9.0], [2.0, 4.0]]),
        ["JUnit"] = Encoding.UTF8.GetBytes(TestReportTests.JUnit),
        ["syslog"] = "<11>Dec 31 23:12:00 a b[3]: level=error c\n\tat d\nE0101 09:12:00.1 3 e.go:4] f\n[1742202720] g\n"u8.ToArray(),
        ["access log"] = "a - - [17/Mar/2025:10:12:00 +0100] \"GET / HTTP/1.1\" 503 1\n"u8.ToArray(),
        ["CMTrace"] = "<![LOG[a\nb]LOG]!><time=\"06:00:00.0-60\" date=\"3-17-2025\" type=\"3\">\n"u8.ToArray(),
        ["dates alone"] = "2025-03-17 ERROR a\n2025-03-19 INFO b c\n"u8.ToArray(),
        ["IIS"] = "#Fields: date time sc-status\n2025-03-17 06:00:00 500\n2025-03-18 07:00:00 -\n"u8.ToArray(),
        ["parts across"] = "Module,W1,W2,W3,Total\nCart,5,,1,6\nMap,4,7,7,18\n"u8.ToArray(),
        ["named columns"] = """{"columns": ["id", "FT"], "data": [[1, 4], [2, 13]]}"""u8.ToArray(),
    };

    public static TheoryData<string> Files { get; } =
        [.. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "inputs")).Select(Path.GetFileName), .. Made.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_damaged_file_gives_data_or_a_refusal(string name)
    {
        byte[] whole = Made.GetValueOrDefault(name) ?? Imported.Input(name);
        ImportOptions[] choices =
        [
            new(), new(), new() { As = DataForm.Gaps }, new() { As = DataForm.Counts }, new() { As = DataForm.Dates }, new() { GroupBy = ["2"] },
            new() { Interval = new(1e4), Start = new DateTime(2025, 2, 5), Unit = Core.Data.TimeUnit.Days },
            new() { TimeColumn = "2", CountColumn = "1" },
        ];

        // The time-out turns a hang into a failure; it is far beyond any honest run.
        await Task.Run(() =>
        {
            for (int trial = 0; trial < Trials; trial++)
            {
                var random = RandomStream.For(whole.Length, trial);
                byte[] damaged = whole is [0x50, 0x4B, ..] && trial % 4 > 0 ? DamagePart(whole, random) : Damage(whole, random);
                Imported result = null;
                var raw = Record.Exception(() => result = new(damaged, choices[random.Next(choices.Length)]));
                Assert.True(raw is null, $"Trial {trial} on {Encoding.UTF8.GetString(damaged)}: {raw}");
                Assert.True(result.All.Count + result.Errors.Count > 0);
                Assert.All(result.All, data => Assert.True(double.IsFinite(data.EndTime) && data.ReadAs.Length > 0));
            }
        }).WaitAsync(TimeSpan.FromMinutes(3));
    }

    // A blow to the packed bytes seldom gets past the checksum to the XML.
    private static byte[] DamagePart(byte[] workbook, Random random)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        (string Path, string Text)[] parts = [.. archive.Entries.Select(part => (part.FullName, new StreamReader(part.Open()).ReadToEnd()))];
        int struck = random.Next(2) == 0 ? random.Next(parts.Length) : Array.FindIndex(parts, part => part.Path.Contains("sheet1.xml"));
        string[] values = ["", "-1", "0", "2147483647", "1e308", "NaN", "XFE1", "A1:A1048576", "s", "d", "true"];
        parts[struck].Text = random.Next(3) == 0
            ? Encoding.UTF8.GetString(Damage(Encoding.UTF8.GetBytes(parts[struck].Text), random))
            : Regex.Replace(parts[struck].Text, "(?<==\"|<v>)[^\"<]*", value => random.Next(40) == 0 ? values[random.Next(values.Length)] : value.Value);
        return Workbooks.Zip(parts);
    }

    private static byte[] Damage(byte[] whole, Random random)
    {
        byte[] telling = "\"\n\r,;\t -.:/0919e[]{}()#\\\0"u8.ToArray();
        var bytes = whole.ToList();
        for (int blows = 1 + random.Next(4); blows > 0 && bytes.Count > 0; blows--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(bytes.Count - at, 1 + random.Next(20));
            Action[] kinds =
            [
                () => bytes.RemoveRange(at, bytes.Count - at),
                () => bytes[at] = (byte)random.Next(256),
                () => bytes[at] = telling[random.Next(telling.Length)],
                () => bytes.Insert(at, telling[random.Next(telling.Length)]),
                () => bytes.RemoveRange(at, length),
                () => bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)),
            ];
            kinds[random.Next(kinds.Length)]();
        }

        return [.. bytes];
    }
}
