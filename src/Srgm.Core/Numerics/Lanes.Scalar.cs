#if !NET
using System.Runtime.CompilerServices;

namespace Srgm.Core.Numerics;

// One lane, for runtimes without vector instructions.
internal readonly struct Lanes(double value)
{
    public const MethodImplOptions InnerLoop = default;

    public static int Count => 1;

    public double First { get; } = value;

    public double Sum => First;

    public static implicit operator Lanes(double number) => new(number);

    public static Lanes operator +(Lanes x, Lanes y) => x.First + y.First;

    public static Lanes operator -(Lanes x, Lanes y) => x.First - y.First;

    public static Lanes operator *(Lanes x, Lanes y) => x.First * y.First;

    public static Lanes operator /(Lanes x, Lanes y) => x.First / y.First;

    public static Lanes operator -(Lanes x) => -x.First;

    public static Lanes Abs(Lanes x) => Math.Abs(x.First);

    public static Lanes IfLess(Lanes x, Lanes y, Lanes then, Lanes otherwise) => x.First < y.First ? then : otherwise;

    public static bool AnyLess(Lanes x, Lanes y) => x.First < y.First;

    public static Lanes Map(Lanes x, Func<double, double> function) => function(x.First);

    public static Lanes MultiplyAdd(Lanes x, Lanes y, Lanes z) => (x.First * y.First) + z.First;

    public static double MultiplyAdd(double x, double y, double z) => (x * y) + z;

    public static Lanes Exp(Lanes x) => Math.Exp(x.First);

    public static Lanes Expm1(Lanes x) => NearZero.Expm1(x.First);

    public static Lanes Log1p(Lanes x) => NearZero.Log1p(x.First);

    public static Lanes Log(Lanes x) => Math.Log(x.First);
}
#endif
