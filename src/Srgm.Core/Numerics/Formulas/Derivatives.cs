using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Numerics;

/// <summary>
/// Exact first and second derivatives, as further terms of the same graph. They are carried forwards from the variables,
/// so each is the true derivative of some step, and stays in range where that step does. Those that are 0 record nothing.
/// </summary>
internal sealed class Derivatives
{
    private readonly int size;
    private readonly Term[] none;
    private readonly Term[]?[] known;

    private Derivatives(TermGraph graph, Term[] variables)
    {
        size = variables.Length;
        (none, known) = (new Term[CountFor(size)], new Term[graph.Nodes.Count][]);
        for (int i = 0; i < size; i++)
        {
            (known[variables[i].Node!.Index] = new Term[none.Length])[i] = 1;
        }
    }

    /// <returns>The gradient, and then the Hessian at the places that <see cref="PlaceOf"/> gives.</returns>
    public static Term[] Of(Term term, Term[] variables)
    {
        var graph = variables[0].Node!.Graph;
        var node = graph.NodeOf(term);
        return new Derivatives(graph, variables).Of(node);
    }

    public static int CountFor(int variables) => PlaceOf(variables, 0, variables);

    /// <summary>The place of the second derivative by variables i and j, for j ≤ i.</summary>
    public static int PlaceOf(int i, int j, int variables) => variables + (i * (i + 1) / 2) + j;

    private Term[] Of(Node node) => known[node.Index] ??= Differentiate(node);

    private Term[] Differentiate(Node node)
    {
        if (node.Operands.Length == 0)
        {
            return none;
        }

        Term value = node.Term,
            x = Operand(0);
        Term Operand(int i) => node.Operands[i].Term;
        Term[] By(int i) => Of(node.Operands[i]);
        return node.Operation switch
        {
            Operation.Add => Linear(By(0), 1, By(1), 1),
            Operation.Subtract => Linear(By(0), 1, By(1), -1),
            Operation.Negate => Linear(By(0), -1, none, 0),
            Operation.Multiply => Cross(Linear(By(0), Operand(1), By(1), x), By(0), By(1), 1),
            Operation.Divide => Quotient(By(0), By(1), value, 1 / Operand(1)),
            Operation.Exp => Square(Linear(By(0), value, none, 0), By(0), value),
            Operation.Expm1 => Square(Linear(By(0), value + 1, none, 0), By(0), value + 1),
            Operation.Log => Logarithm(By(0), x),
            Operation.Log1p => Logarithm(By(0), 1 + x),
            Operation.IfLess => Each(By(2), By(3), (then, otherwise) => IfLess(x, Operand(1), then, otherwise)),
            Operation.Sum => Each(By(1), none, (term, _) => Sum(x, term)),
            Operation.Chain => Chain(node.Operands),
            _ => throw new InvalidOperationException($"{node.Operation} must be given its derivatives."),
        };
    }

    // The operands are the value, what it is a function of, and its derivatives by those.
    private Term[] Chain(Node[] operands)
    {
        int count = 1;
        while (1 + count + CountFor(count) < operands.Length)
        {
            count++;
        }

        var result = none;
        for (int i = 0; i < count; i++)
        {
            result = Linear(result, 1, Of(operands[1 + i]), operands[1 + count + i].Term);
            for (int j = 0; j <= i; j++)
            {
                Term[] x = Of(operands[1 + i]),
                    y = Of(operands[1 + j]);
                var bend = operands[1 + count + PlaceOf(i, j, count)].Term;
                result = i == j ? Square(result, x, bend) : Cross(result, x, y, bend);
            }
        }

        return result;
    }

    private static Term[] Each(Term[] x, Term[] y, Func<Term, Term, Term> rule)
    {
        var result = new Term[x.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = rule(x[i], y[i]);
        }

        return result;
    }

    private static Term[] Linear(Term[] x, Term byX, Term[] y, Term byY) =>
        Each(x, y, (dx, dy) => Times(dx, byX) + Times(dy, byY));

    // A derivative that is 0 stays so, even beside an infinite number.
    private static Term Times(Term derivative, Term factor) => derivative.Is(0) || factor.Is(0) ? 0 : derivative * factor;

    // Adds factor·∇x·∇xᵀ to the Hessian.
    private Term[] Square(Term[] result, Term[] x, Term factor) => Outer(result, x, x, factor);

    // Adds factor·(∇x·∇yᵀ + ∇y·∇xᵀ) to the Hessian.
    private Term[] Cross(Term[] result, Term[] x, Term[] y, Term factor) => Outer(Outer(result, x, y, factor), y, x, factor);

    private Term[] Outer(Term[] result, Term[] x, Term[] y, Term factor)
    {
        for (int i = 0, place = size; i < size; i++)
        {
            var scaled = Times(x[i], factor);
            for (int j = 0; j <= i; j++)
            {
                result[place++] += Times(y[j], scaled);
            }
        }

        return result;
    }

    // This and the next never square an inverse, which would overflow for a tiny divisor.
    private Term[] Logarithm(Term[] by, Term x)
    {
        var result = Linear(by, 1 / x, none, 0);
        return Square(result, result, -1);
    }

    private Term[] Quotient(Term[] top, Term[] bottom, Term value, Term inverse)
    {
        Term[] relative = Linear(bottom, inverse, none, 0),
            result = Linear(top, inverse, relative, -value);
        return Cross(result, result, relative, -1);
    }
}
