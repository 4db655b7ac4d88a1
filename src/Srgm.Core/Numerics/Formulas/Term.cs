using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Srgm.Core.Numerics;

/// <summary>
/// A number, or an unknown of a <see cref="TermGraph"/>. Arithmetic on numbers is done at once, and arithmetic on unknowns
/// is recorded. So a formula written once gives single values, a <see cref="Formula"/> for whole tables, and its own
/// <see cref="Derivatives"/>. The differentiation libraries for .NET work on one value at a time, or need native code.
/// </summary>
internal readonly partial struct Term
{
    private Term(double number, Node? node) => (Number, Node) = (number, node);

    /// <summary>The value of a number. An unknown keeps its sign here, so that negation records nothing.</summary>
    public double Number { get; }

    /// <summary>Null for a number.</summary>
    public Node? Node { get; }

    public bool IsNumber => Node is null;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Term(double number) => new(number, null);

    [MethodImpl(AggressiveInlining)]
    public static Term operator -(Term x) => new(-x.Number, x.Node);

    [MethodImpl(AggressiveInlining)]
    public static Term operator +(Term x, Term y) => x.Node is null && y.Node is null ? x.Number + y.Number : Add(x, y);

    [MethodImpl(AggressiveInlining)]
    public static Term operator -(Term x, Term y) => x.Node is null && y.Node is null ? x.Number - y.Number : Add(x, -y);

    [MethodImpl(AggressiveInlining)]
    public static Term operator *(Term x, Term y) => x.Node is null && y.Node is null ? x.Number * y.Number : Multiply(x, y);

    [MethodImpl(AggressiveInlining)]
    public static Term operator /(Term x, Term y) => x.Node is null && y.Node is null ? x.Number / y.Number : Divide(x, y);

    public static Term Of(Node node) => new(1, node);

    public static Term[] Of(double[] numbers)
    {
        var terms = new Term[numbers.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = numbers[i];
        }

        return terms;
    }

    /// <summary>At 0 it has the slope of x.</summary>
    public static Term Abs(Term x) => Magnitude(x).WithDerivatives(x, IfLess(x, 0, -1, 1), 0);

    public static Term Exp(Term x) => x.IsNumber ? Math.Exp(x.Number) : Record(Operation.Exp, x);

    public static Term Expm1(Term x) => x.IsNumber ? NearZero.Expm1(x.Number) : Record(Operation.Expm1, x);

    public static Term Log(Term x) => x.IsNumber ? Math.Log(x.Number) : Record(Operation.Log, x);

    /// <summary>ln(1 + x) for finite x above −1.</summary>
    public static Term Log1p(Term x) => x.IsNumber ? NearZero.Log1p(x.Number) : Record(Operation.Log1p, x);

    /// <summary>Both branches are computed, and nothing of the one that is not taken reaches the result.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Term IfLess(Term x, Term y, Term then, Term otherwise) =>
        x.Node is null && y.Node is null ? (x.Number < y.Number ? then : otherwise) : Choose(x, y, then, otherwise);

    /// <summary>A function that formulas cannot express, such as a loop. Its derivatives must be given with it.</summary>
    public static Term Call(Func<Lanes, Lanes, Lanes> function, Term x, Term y = default) =>
        (x.Node ?? y.Node) is { } node ? node.Graph.Record(Operation.Call, [x, y], function) : function(x.Number, y.Number).First;

    /// <summary>The sum of a term over the rows of a table, one of whose columns weighs them.</summary>
    public static Term Sum(Term weights, Term term) =>
        term.Is(0) ? 0
        : term.Number < 0 ? -Sum(weights, -term)
        : Record(Operation.Sum, weights, term);

    /// <summary>This term, as a function of x alone with these first and second derivatives.</summary>
    [MethodImpl(AggressiveInlining)]
    public Term WithDerivatives(Term x, Term first, Term second) =>
        IsNumber ? this : Record(Operation.Chain, this, x, first, second);

    /// <summary>This term, as a function of x and y alone with these partial derivatives.</summary>
    public Term WithDerivatives(Term x, Term y, (Term X, Term Y) first, (Term XX, Term XY, Term YY) second) =>
        IsNumber ? this : Record(Operation.Chain, this, x, y, first.X, first.Y, second.XX, second.XY, second.YY);

    /// <summary>
    /// The same for any number of variables, with the derivatives in the order of <see cref="Derivatives.Of"/>.
    /// </summary>
    public Term WithDerivatives(Term[] variables, Term[] derivatives) =>
        IsNumber || variables.Length == 0 ? this : Record(Operation.Chain, [this, .. variables, .. derivatives]);

    /// <summary>This term with no derivatives, for one that cancels from the result and only keeps it in range.</summary>
    public Term Steady() => WithDerivatives(0, 0, 0);

    public bool Is(double number) => IsNumber && Number == number;

    // |x| without derivatives, which is one node for x and −x.
    private static Term Magnitude(Term x) => x.Node is null ? Math.Abs(x.Number) : Record(Operation.Abs, Of(x.Node));

    private static Term Record(Operation operation, params Term[] operands)
    {
        int unknown = 0;
        while (operands[unknown].IsNumber)
        {
            unknown++;
        }

        return operands[unknown].Node!.Graph.Record(operation, operands);
    }

    // A number comes first, and unknowns in the order of their making, so that x + y and y + x are one node.
    private static bool InOrder(Term x, Term y) => (x.Node?.Index ?? -1) <= (y.Node?.Index ?? -1);

    // Unknowns are taken to be finite, so that what an infinite number decides is known at once and costs nothing later.
    private static Term Add(Term x, Term y) =>
        !InOrder(x, y) ? Add(y, x)
        : x.Is(0) ? y
        : x.IsNumber && double.IsInfinity(x.Number) ? x
        : x.Number < 0 && y.Number < 0 ? -Record(Operation.Add, -x, -y)
        : x.Number < 0 ? Record(Operation.Subtract, y, -x)
        : y.Number < 0 ? -Record(Operation.Subtract, -y, x)
        : Record(Operation.Add, x, y);

    private static Term Multiply(Term x, Term y) =>
        !InOrder(x, y) ? Multiply(y, x)
        : x.Is(0) ? 0
        : x.Number < 0 ? -Multiply(-x, y)
        : y.Number < 0 ? -Multiply(x, -y)
        : x.Is(1) ? y
        : x.Is(double.PositiveInfinity) && y.Node!.Operation == Operation.Exp ? x
        : Record(Operation.Multiply, x, y);

    private static Term Divide(Term x, Term y) =>
        x.Is(0) ? 0
        : x.Number < 0 ? -Divide(-x, y)
        : y.Number < 0 ? -Divide(x, -y)
        : Record(Operation.Divide, x, y);

    private static Term Choose(Term x, Term y, Term then, Term otherwise) =>
        y.Is(double.NegativeInfinity) || (then.Node == otherwise.Node && then.Number == otherwise.Number) ? otherwise
        : x.Is(double.PositiveInfinity) ? otherwise
        : x.Is(double.NegativeInfinity) || y.Is(double.PositiveInfinity) ? then
        : x.Number <= 0 && y.Number <= 0 ? Choose(-y, -x, then, otherwise)
        : then.Number <= 0 && otherwise.Number <= 0 ? -Record(Operation.IfLess, x, y, -then, -otherwise)
        : Record(Operation.IfLess, x, y, then, otherwise);
}
