namespace Srgm.Core.Numerics;

/// <summary>
/// What is really done to compute a node. Nearly all steps are made one operation, ±a·b ± c, and steps of one kind are
/// put together, since the processor loses more time in guessing the next kind than in the arithmetic.
/// </summary>
internal sealed class PlannedStep(Node node, Operation operation, params Node[] operands)
{
    public readonly Node Node = node;
    public readonly Operation Operation = operation;
    public readonly Node[] Operands = operands;
    public bool NegatesProduct,
        NegatesAddend;

    /// <summary>The table whose rows it works on.</summary>
    public int Table => Operation == Operation.Sum ? Operands[0].Table : Node.Table;

    /// <summary>The steps that some results need, each after those that it reads.</summary>
    public static List<PlannedStep> Plan(TermGraph graph, Node[] results)
    {
        Node zero = graph.NodeOf(0),
            one = graph.NodeOf(1);
        var steps = new PlannedStep?[graph.Nodes.Count];
        int[] readers = new int[steps.Length];
        foreach (var result in results)
        {
            readers[result.Index] += 2;
        }

        for (int i = steps.Length - 1; i >= 0; i--)
        {
            if (readers[i] > 0 && graph.Nodes[i].Operation > Operation.Argument)
            {
                foreach (var operand in (steps[i] = Of(graph.Nodes[i], zero, one)).Operands)
                {
                    readers[operand.Index]++;
                }
            }
        }

        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = steps[i]?.Absorbing(steps, readers, zero);
        }

        return Grouped(steps, Needed(steps, results));
    }

    private static PlannedStep Of(Node node, Node zero, Node one)
    {
        var read = Array.ConvertAll(node.Operands, operand => operand.Plain);
        return node.Operation switch
        {
            Operation.Add => new(node, Operation.MultiplyAdd, read[0], one, read[1]),
            Operation.Subtract => new(node, Operation.MultiplyAdd, read[0], one, read[1]) { NegatesAddend = true },
            Operation.Multiply => new(node, Operation.MultiplyAdd, read[0], read[1], zero),
            Operation.Negate => new(node, Operation.MultiplyAdd, read[0], one, zero) { NegatesProduct = true },
            _ => new(node, node.Operation, read),
        };
    }

    // A sum takes in a product that it reads, and a negation takes in any arithmetic.
    private PlannedStep Absorbing(PlannedStep?[] steps, int[] readers, Node zero)
    {
        PlannedStep? Inner(int i) =>
            steps[Operands[i].Index] is { Operation: Operation.MultiplyAdd } inner && inner.Table == Table ? inner : null;

        if (Node.Operation == Operation.Negate && Inner(0) is { } negated)
        {
            return new(Node, Operation, negated.Operands)
            {
                NegatesProduct = !negated.NegatesProduct,
                NegatesAddend = !negated.NegatesAddend,
            };
        }

        for (int side = 2; side >= 0 && Node.Operation is Operation.Add or Operation.Subtract; side -= 2)
        {
            if (Inner(side) is { } product && product.Operands[2] == zero && readers[product.Node.Index] == 1)
            {
                return new(Node, Operation, product.Operands[0], product.Operands[1], Operands[2 - side])
                {
                    NegatesProduct = product.NegatesProduct ^ (side == 2 && NegatesAddend),
                    NegatesAddend = side == 0 && NegatesAddend,
                };
            }
        }

        return this;
    }

    private static bool[] Needed(PlannedStep?[] steps, Node[] results)
    {
        bool[] needed = new bool[steps.Length];
        foreach (var result in results)
        {
            needed[result.Index] = steps[result.Index] is not null;
        }

        for (int i = steps.Length - 1; i >= 0; i--)
        {
            foreach (var operand in needed[i] ? steps[i]!.Operands : [])
            {
                needed[operand.Index] = steps[operand.Index] is not null;
            }
        }

        return needed;
    }

    // The first step that is waiting brings along every later one of its kind whose operands are ready.
    private static List<PlannedStep> Grouped(PlannedStep?[] steps, bool[] waiting)
    {
        List<PlannedStep> order = [];
        for (int first = 0; first < steps.Length; first++)
        {
            var leader = waiting[first] ? steps[first] : null;
            for (int i = first; leader is not null && i < steps.Length; i++)
            {
                var step = waiting[i] ? steps[i] : null;
                if (step is not null && step.Operation == leader.Operation && step.Table == leader.Table && step.IsReady(waiting))
                {
                    order.Add(step);
                    waiting[i] = false;
                }
            }
        }

        return order;
    }

    private bool IsReady(bool[] waiting)
    {
        int ready = 0;
        while (ready < Operands.Length && !waiting[Operands[ready].Index])
        {
            ready++;
        }

        return ready == Operands.Length;
    }
}
