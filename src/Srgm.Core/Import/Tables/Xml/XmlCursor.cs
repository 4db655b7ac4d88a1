using System.Text;
using System.Xml;

namespace Srgm.Core.Import.Tables.Xml;

/// <summary>
/// Steps through XML by local names, whatever the namespace. No DTD is read, no entity is fetched or expanded, and no node may
/// outgrow a limit. XML that breaks the rules throws XmlException.
/// </summary>
internal sealed class XmlCursor : IDisposable
{
    private const int MaxDepth = 256;

    private readonly Metered text;
    private readonly XmlReader reader;

    /// <param name="tooLong">The refusal of a node that has more than <paramref name="maxNodeLength"/> characters.</param>
    public XmlCursor(TextReader source, int maxNodeLength, Func<SrgmException> tooLong)
    {
        text = new(source, maxNodeLength, tooLong);
        reader = XmlReader.Create(
            text,
            new()
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                CheckCharacters = false,
                CloseInput = true,
            }
        );
    }

    public string Name => reader.LocalName;

    public int Depth => reader.Depth;

    public bool HasContent => !reader.IsEmptyElement;

    /// <summary>An attribute of the current element, or null.</summary>
    public string? this[string attribute] => reader.GetAttribute(attribute);

    /// <summary>An attribute that has a prefix, such as r:id, whose namespace differs between editions of a standard.</summary>
    public string? Prefixed(string attribute)
    {
        string? value = null;
        while (value is null && reader.MoveToNextAttribute())
        {
            value = reader.LocalName == attribute && reader.Prefix.Length > 0 ? reader.Value : null;
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>Moves to the next element anywhere.</summary>
    public bool Next()
    {
        while (Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves to the next element within the one at <paramref name="depth"/>, or else to that one's end.</summary>
    public bool NextWithin(int depth)
    {
        if (reader.IsEmptyElement && reader.Depth == depth)
        {
            return false;
        }

        while (Read() && reader.Depth > depth)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The current element's text, which moves to its end.</summary>
    public string ReadText()
    {
        string first = "";
        StringBuilder? joined = null;
        if (!reader.IsEmptyElement)
        {
            // The limit holds for the whole text, so the meter runs on.
            for (int depth = reader.Depth; reader.Read() && reader.Depth > depth;)
            {
                string piece = reader.NodeType == XmlNodeType.Comment ? "" : reader.Value;
                if (first.Length == 0)
                {
                    first = piece;
                }
                else
                {
                    (joined ??= new(first)).Append(piece);
                }
            }
        }

        return joined?.ToString() ?? first;
    }

    public void Dispose() => reader.Dispose();

    private bool Read()
    {
        text.Taken = 0;
        bool found = reader.Read();
        return reader.Depth <= MaxDepth ? found : throw new XmlException("Elements are nested too deeply.");
    }

    /// <summary>Counts what the parser takes, and blanks the control characters that test runners copy from a console.</summary>
    private sealed class Metered(TextReader inner, int limit, Func<SrgmException> tooLong) : TextReader
    {
        private const int ReadAhead = 1 << 16;

        private bool begun;

        public int Taken { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            int read = Taken <= limit + ReadAhead ? inner.Read(buffer, index, count) : throw tooLong();
            for (int i = index; i < index + read; i++)
            {
                if (buffer[i] is < ' ' and not ('\t' or '\n' or '\r'))
                {
                    buffer[i] = ' ';
                }
            }

            // XmlReader refuses XML 1.1, whose only difference here is that it allows those characters.
            if (!begun && new string(buffer, index, Math.Min(read, 18)) is "<?xml version=\"1.1" or "<?xml version='1.1")
            {
                buffer[index + 17] = '0';
            }

            begun = true;
            Taken += read;
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
