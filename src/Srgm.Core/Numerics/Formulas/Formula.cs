using System.Runtime.CompilerServices;

namespace Srgm.Core.Numerics;

/// <summary>
/// Terms made ready to be evaluated many times, from any thread. Each operation runs over a block of rows before the next
/// begins, which keeps the processor's vector units full. It is interpreted, since compiling code for every model
/// would take longer than fitting them all.
/// </summary>
internal sealed unsafe partial class Formula
{
    /// <summary>The most rows that are worked on at a time.</summary>
    public const int Block = 48;

    /// <summary>The most sets of arguments that are worked on at a time.</summary>
    public const int Batch = 16;

    [ThreadStatic]
    private static double[]? workspace;

    private readonly double[] constants;
    private readonly Instruction[] before,
        after;
    private readonly Instruction[][] eachBlock;
    private readonly int[][] spread;
    private readonly Func<Lanes, Lanes, Lanes>[] functions;
    private readonly int[] resultRegisters,
        sumRegisters;
    private readonly int argumentCount,
        registerCount,
        slotCount;
    private Instruction[][]? batched;

    /// <param name="results">Terms with a single value each, or one term with a value for each row of a table.</param>
    public Formula(TermGraph graph, params Term[] results)
    {
        var compiler = new FormulaCompiler(graph, results);
        (before, after) = (compiler.Singles(afterSums: false), compiler.Singles(afterSums: true));
        (spread, eachBlock) = (new int[graph.TableCount][], new Instruction[graph.TableCount][]);
        for (int table = 0; table < graph.TableCount; table++)
        {
            eachBlock[table] = compiler.Rows(table, out spread[table]);
        }

        (constants, functions, resultRegisters) = (compiler.Constants, compiler.Functions, compiler.ResultRegisters());
        (argumentCount, registerCount, slotCount) = (graph.ArgumentCount, compiler.RegisterCount, compiler.SlotCount);
        sumRegisters = compiler.SumRegisters;
    }

    /// <param name="tables">Each padded to whole lanes. One that the formula sums over must have a row.</param>
    [MethodImpl(Lanes.InnerLoop)]
    public void Evaluate(double[] arguments, ColumnTable[] tables, double[] results)
    {
        fixed (double* memory = Workspace(registerCount))
        {
            double* slots = Aligned(memory),
                registers = slots + (slotCount * Block);
            for (int i = 0; i < constants.Length; i++)
            {
                registers[i] = constants[i];
            }

            for (int i = 0; i < argumentCount; i++)
            {
                registers[constants.Length + i] = arguments[i];
            }

            RunSingles(before, registers);
            RunTables(tables, slots, registers, stride: 1, results);
            RunSingles(after, registers);
            for (int i = 0; i < resultRegisters.Length; i++)
            {
                results[i] = registers[resultRegisters[i]];
            }
        }
    }

    /// <summary>
    /// The last result for each of several sets of arguments. On a short table most of the time goes on single values,
    /// each waiting for the one before, and here those of a whole batch are computed side by side.
    /// </summary>
    /// <param name="sets">One after another, the values of the arguments that vary.</param>
    /// <param name="first">The first argument that varies.</param>
    [MethodImpl(Lanes.InnerLoop)]
    public void EvaluateEach(double[] arguments, int first, double[] sets, ColumnTable[] tables, double[] results)
    {
        var singles = batched ??= [FormulaCompiler.Widened(before), FormulaCompiler.Widened(after)];
        int varying = sets.Length / results.Length;
        fixed (double* memory = Workspace(registerCount * Batch))
        {
            double* slots = Aligned(memory),
                registers = slots + (slotCount * Block),
                varied = registers + ((constants.Length + first) * Batch);
            for (int i = 0; i < constants.Length + argumentCount; i++)
            {
                double value = i < constants.Length ? constants[i] : arguments[i - constants.Length];
                LaneLoops.Fill((Lanes*)(registers + (i * Batch)), value, Batch / Lanes.Count);
            }

            for (int start = 0; start < results.Length; start += Batch)
            {
                int count = Math.Min(Batch, results.Length - start),
                    lanes = LaneLoops.CountFor(count);

                // Spare lanes repeat the last set, so that no result depends on what an earlier formula left there.
                for (int set = 0; set < lanes * Lanes.Count; set++)
                {
                    for (int i = 0; i < varying; i++)
                    {
                        varied[(i * Batch) + set] = sets[((start + Math.Min(set, count - 1)) * varying) + i];
                    }
                }

                RunLanes(singles[0], registers, lanes, default);
                for (int set = 0; set < count; set++)
                {
                    RunTables(tables, slots, registers + set, stride: Batch, results);
                }

                for (int set = count; set < lanes * Lanes.Count; set++)
                {
                    foreach (int sum in sumRegisters)
                    {
                        registers[(sum * Batch) + set] = registers[(sum * Batch) + count - 1];
                    }
                }

                RunLanes(singles[1], registers, lanes, default);
                for (int set = 0; set < count; set++)
                {
                    results[start + set] = registers[(resultRegisters[resultRegisters.Length - 1] * Batch) + set];
                }
            }
        }
    }

    // To a line of the cache.
    private static double* Aligned(double* memory) => (double*)(((nuint)memory + 63) & ~(nuint)63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double[] Workspace(int registers)
    {
        int size = registers + ((slotCount + 1) * Block);
        return workspace is { } memory && memory.Length >= size ? memory : workspace = new double[size];
    }
}
