using System.Globalization;
using System.Text;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Json;

/// <summary>
/// Reads JSON one value at a time, as <see cref="Fields"/>, lists and cells, and bears with comments and trailing commas.
/// System.Text.Json does not load reliably in Windows PowerShell, and the hosts' own parsers neither stream nor leave dates alone.
/// </summary>
internal sealed class JsonParser(TextReader text, Place place) : IDisposable
{
    private const int MaxDepth = 64,
        End = -1;

    private readonly char[] buffer = new char[1 << 14];
    private readonly StringBuilder word = new();
    private int position,
        length,
        depth,
        line = 1;

    /// <summary>The next character that means anything, or -1 at the end.</summary>
    public int Peek()
    {
        while (true)
        {
            switch (Current())
            {
                // A comment, or the fence of a Markdown block.
                case '/' or '`':
                    SkipRemark();
                    break;
                case (>= 0 and <= ' ') or '\uFEFF':
                    line += Take() == '\n' ? 1 : 0;
                    break;
                case var c:
                    return c;
            }
        }
    }

    /// <param name="mostItems">Lists keep no more items than this, so that the outline of a large file fits in memory.</param>
    public object? ReadValue(int mostItems = int.MaxValue)
    {
        switch (Peek())
        {
            case '{':
                var fields = new Fields();
                foreach (string name in Members())
                {
                    Keep(fields, new(name, ReadValue(mostItems)), Math.Max(mostItems, 1000));
                }

                return fields;
            case '[':
                var items = new List<object?>();
                foreach (int _ in Items())
                {
                    Keep(items, ReadValue(mostItems), mostItems);
                }

                return items;
            case '"':
                return CellText.Clean(ReadString());
            default:
                return ReadLiteral();
        }
    }

    /// <summary>Steps through a list. The caller reads one value at each step.</summary>
    public IEnumerable<int> Items() => Steps('[', ']');

    /// <summary>Steps through an object's names. The caller reads one value at each step.</summary>
    public IEnumerable<string> Members() =>
        Steps('{', '}')
            .Select(_ =>
            {
                string name = ReadString();
                Expect(':');
                return name;
            });

    public void Dispose() => text.Dispose();

    private static void Keep<T>(List<T> list, T item, int most)
    {
        if (list.Count < most)
        {
            list.Add(item);
        }
    }

    private IEnumerable<int> Steps(char open, char close)
    {
        Expect(open);
        if (++depth > MaxDepth)
        {
            throw place.Refusal(
                "JsonTooDeep",
                $"line {line} is nested more than {MaxDepth} levels deep, which is the limit. Export fewer fields.",
                ErrorKind.LimitExceeded
            );
        }

        for (int step = 0; Peek() != close; step++)
        {
            yield return step;
            if (Peek() != close)
            {
                Expect(',');
            }
        }

        position++;
        depth--;
    }

    private string ReadString()
    {
        Expect('"');
        word.Clear();
        while (Current() is var c and not '"')
        {
            int start = position;
            while (position < length && buffer[position] is not ('"' or '\\' or '\n'))
            {
                position++;
            }

            word.Append(buffer, start, position - start);
            if (c is End or '\n')
            {
                throw Unexpected("a closing quote");
            }

            if (word.Length > TextFile.MaxRowLength)
            {
                throw place.Refusal(
                    "RowTooLong",
                    $"line {line} holds a text of more than 16 million characters, which is the limit. Export fewer fields.",
                    ErrorKind.LimitExceeded
                );
            }

            if (c == '\\')
            {
                position++;
                word.Append(ReadEscape());
            }
        }

        position++;
        return word.ToString();
    }

    private char ReadEscape() =>
        Take() switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            'u' => ushort.TryParse(
                new string([Take(), Take(), Take(), Take()]),
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture,
                out ushort code
            )
                ? (char)code
                : throw Unexpected("four hexadecimal digits after \\u"),
            var same => same,
        };

    private object? ReadLiteral()
    {
        word.Clear();
        while (word.Length < 400 && Current() is var c && (c is '+' or '-' or '.' || (c != End && char.IsLetterOrDigit((char)c))))
        {
            word.Append(Take());
        }

        // Python writes NaN and Infinity. As text they are refused only where a number is needed.
        string literal = word.ToString();
        return literal == "null" ? null
            : literal is "true" or "false" or "NaN" or "Infinity" or "-Infinity" ? literal
            : double.TryParse(literal, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
            : throw Unexpected("a value", literal);
    }

    private void SkipRemark()
    {
        bool block = Take() == '/' && Current() == '*';
        for (int previous = 0, c; (c = Current()) != End && (block || c != '\n'); previous = c)
        {
            position++;
            line += c == '\n' ? 1 : 0;
            if (block && previous == '*' && c == '/')
            {
                return;
            }
        }
    }

    private void Expect(char mark)
    {
        if (Peek() != mark)
        {
            throw Unexpected($"'{mark}'");
        }

        position++;
    }

    private char Take() => Current() == End ? throw Unexpected("more") : buffer[position++];

    private int Current()
    {
        if (position == length)
        {
            (position, length) = (0, text.Read(buffer, 0, buffer.Length));
        }

        return length == 0 ? End : buffer[position];
    }

    private SrgmException Unexpected(string expected, string found = "")
    {
        found = found.Length > 0 ? found : ((char)Current()).ToString();
        return place.Refusal(
            "InvalidJson",
            Current() == End
                ? $"the JSON is cut short at line {line}. Export it again."
                : $"line {line} is not valid JSON: expected {expected} but found {CellText.Quote(found)}. "
                    + "Correct it, or pass -Encoding if the file is not Unicode."
        );
    }
}
