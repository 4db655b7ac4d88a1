using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Json;

/// <summary>
/// Lays objects out as rows. A nested field becomes a column such as fields.issuetype.name, a list becomes a cell of several
/// values, and a nested object stands for its name, so that "labels" holds the names of the labels.
/// </summary>
internal sealed class ObjectRows : RowSource
{
    private const int MaxColumns = 20_000;

    private static readonly string[] NameFields = ["name", "displayName", "value", "login", "title", "key"];

    private readonly IEnumerator<object?> records;
    private readonly List<string> names = [];
    private readonly List<object?> cells = [];
    private readonly List<int> filled = [];
    private readonly Node root = new("", -1);

    private ObjectRows(IEnumerable<object?> records, Place place, TableFormat format, TableFacts facts)
        : base(place, format, facts) => this.records = records.GetEnumerator();

    public override int Width => cells.Count;

    public override object? this[int column] => cells[column] is DeferredCell fetch ? cells[column] = fetch() : cells[column];

    public static Table Open(IEnumerable<object?> records, Place place, TableFormat format, TableFacts facts)
    {
        var rows = new ObjectRows(records, place, format, facts) { Delimiter = ',' };
        var sample = rows.TakeSample(keepBlanks: true);
        return new(rows, rows.names, sample) { HasHeader = rows.names.Count == 0 || rows.names[0] != Preamble.Unnamed(0) };
    }

    public override bool Read()
    {
        if (!records.MoveNext())
        {
            return false;
        }

        Number++;
        filled.ForEach(column => cells[column] = null);
        filled.Clear();
        if (records.Current is Fields fields)
        {
            AddFields(root, fields);
            return true;
        }

        var values = records.Current as List<object?> ?? [records.Current];
        for (int i = 0; i < values.Count; i++)
        {
            Add(Child(root, Preamble.Unnamed(i)), values[i]);
        }

        return true;
    }

    private void AddFields(Node parent, Fields fields)
    {
        foreach (var field in fields)
        {
            // GraphQL's own levels mean nothing to the user.
            Add(field.Key is "nodes" or "edges" or "node" && parent != root ? parent : Child(parent, field.Key), field.Value);
        }
    }

    private void Add(Node? node, object? value)
    {
        if (node is null)
        {
            return;
        }

        switch (value)
        {
            case List<object?> items:
                items.ForEach(item => Add(node, item));
                break;
            case Fields fields:
                AddFields(node, fields);
                if ((fields["nodes"] ?? fields["edges"] ?? fields["node"]) is null)
                {
                    object? name = NameFields
                        .Select(key => fields[key])
                        .FirstOrDefault(cell => cell is string or double or DateTime);
                    Put(node.Column, name ?? "(object)");
                }

                break;
            case not null:
                Put(node.Column, value);
                break;
        }
    }

    private void Put(int column, object value)
    {
        if (cells[column] is List<object> several)
        {
            several.Add(value);
            return;
        }

        filled.Add(column);
        cells[column] = cells[column] is { } earlier ? new List<object> { earlier, value } : value;
    }

    private Node? Child(Node parent, string name)
    {
        if (!parent.Children.TryGetValue(name, out var child) && names.Count < MaxColumns)
        {
            parent.Children[name] = child = new(parent == root ? name : $"{parent.Path}.{CellText.Printable(name)}", names.Count);
            names.Add(child.Path);
            cells.Add(null);
        }

        return child;
    }

    private sealed class Node(string path, int column)
    {
        public string Path => path;

        public int Column => column;

        public Dictionary<string, Node> Children { get; } = new(StringComparer.OrdinalIgnoreCase);
    }
}
