namespace Srgm.Core.Numerics;

/// <summary>
/// Gives each step its place in memory. What is the same for every row is computed once, in a register. The rest is
/// computed in slots, each a block of rows, which are reused so that they stay in the cache.
/// </summary>
internal sealed class FormulaCompiler
{
    private readonly List<PlannedStep> steps;
    private readonly Node[] results;
    private readonly List<Func<Lanes, Lanes, Lanes>> functions = [];
    private readonly List<int> sums = [];
    private readonly int[] registers;

    public FormulaCompiler(TermGraph graph, Term[] terms)
    {
        results = new Node[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            results[i] = graph.NodeOf(terms[i]).Plain;
        }

        steps = PlannedStep.Plan(graph, results);
        registers = new int[graph.Nodes.Count];
        Constants = PlaceRegisters(graph);
    }

    /// <summary>The first registers. The arguments follow them.</summary>
    public double[] Constants { get; }

    public int RegisterCount { get; private set; }

    public int SlotCount { get; private set; }

    public Func<Lanes, Lanes, Lanes>[] Functions => functions.ToArray();

    public int[] SumRegisters => sums.ToArray();

    /// <summary>The same work on single values, where each register holds a batch of them.</summary>
    public static Instruction[] Widened(Instruction[] singles)
    {
        static ushort Wide(ushort register) => checked((ushort)(register * Formula.Batch));
        var code = (Instruction[])singles.Clone();
        for (int i = 0; i < code.Length; i++)
        {
            ref var step = ref code[i];
            (step.Target, step.A, step.B, step.C) = (Wide(step.Target), Wide(step.A), Wide(step.B), Wide(step.C));
            step.D = step.Operation == Operation.Call ? step.D : Wide(step.D);
        }

        return code;
    }

    /// <summary>The results' registers; none where the result has a value for each row.</summary>
    public int[] ResultRegisters()
    {
        int[] places = new int[results[0].Table == Node.NoTable ? results.Length : 0];
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = registers[results[i].Index];
        }

        return places;
    }

    /// <summary>The work on single values, before or after the passes over the rows.</summary>
    public Instruction[] Singles(bool afterSums)
    {
        var singles = steps.FindAll(step => step.Table == Node.NoTable && step.Node.FollowsSum == afterSums);
        var code = new Instruction[singles.Count];
        for (int i = 0; i < code.Length; i++)
        {
            code[i] = Translate(singles[i], registers[singles[i].Node.Index], registers);
        }

        return code;
    }

    /// <summary>The work for each block of a table's rows.</summary>
    /// <param name="singles">The registers that must fill the first slots.</param>
    public Instruction[] Rows(int table, out int[] singles)
    {
        var rows = steps.FindAll(step => step.Table == table);
        int[] slots = new int[registers.Length],
            readers = new int[registers.Length],
            free = new int[rows.Count];
        List<int> spread = [];
        foreach (var step in rows)
        {
            foreach (var operand in step.Operands)
            {
                if (readers[operand.Index]++ == 0 && operand.Table == Node.NoTable)
                {
                    slots[operand.Index] = spread.Count * Formula.Block;
                    spread.Add(registers[operand.Index]);
                }
            }
        }

        var code = new Instruction[rows.Count + (results[0].Table == table ? 1 : 0)];
        int used = spread.Count,
            freeCount = 0;
        for (int i = 0; i < rows.Count; i++)
        {
            foreach (var operand in rows[i].Operands)
            {
                if (operand.Table == table && --readers[operand.Index] == 0)
                {
                    free[freeCount++] = slots[operand.Index];
                }
            }

            int node = rows[i].Node.Index;
            slots[node] =
                rows[i].Operation == Operation.Sum ? registers[node]
                : freeCount > 0 ? free[--freeCount]
                : used++ * Formula.Block;
            code[i] = Translate(rows[i], slots[node], slots);
        }

        if (code.Length > rows.Count)
        {
            code[rows.Count] = new() { Operation = Operation.Store, A = (ushort)slots[results[0].Index] };
        }

        SlotCount = Math.Max(SlotCount, used);
        singles = spread.ToArray();
        return code;
    }

    private double[] PlaceRegisters(TermGraph graph)
    {
        var constants = graph.Nodes.FindAll(node => node.Operation == Operation.Constant);
        double[] values = new double[constants.Count];
        for (int i = 0; i < values.Length; i++)
        {
            (values[i], registers[constants[i].Index]) = (constants[i].Number, i);
        }

        foreach (var argument in graph.Nodes.FindAll(node => node.Operation == Operation.Argument))
        {
            registers[argument.Index] = values.Length + (int)argument.Number;
        }

        RegisterCount = values.Length + graph.ArgumentCount;
        foreach (var step in steps.FindAll(step => step.Node.Table == Node.NoTable))
        {
            registers[step.Node.Index] = RegisterCount++;
            if (step.Operation == Operation.Sum)
            {
                // A sum keeps what rounding has lost in a second register.
                sums.Add(RegisterCount++ - 1);
            }
        }

        return values;
    }

    private Instruction Translate(PlannedStep step, int target, int[] places)
    {
        ushort Place(int i) => checked((ushort)(i < step.Operands.Length ? places[step.Operands[i].Index] : 0));
        if (step.Node.Function is { } function)
        {
            functions.Add(function);
        }

        return new()
        {
            Operation = step.Operation,
            Target = checked((ushort)target),
            A = Place(0),
            B = Place(1),
            C = Place(2),
            D = step.Operation == Operation.Column ? (ushort)step.Node.Number
                : step.Operation == Operation.Call ? (ushort)(functions.Count - 1)
                : Place(3),
            ProductSign = (byte)(step.NegatesProduct ? 1 : 0),
            AddendSign = (byte)(step.NegatesAddend ? 1 : 0),
        };
    }
}
