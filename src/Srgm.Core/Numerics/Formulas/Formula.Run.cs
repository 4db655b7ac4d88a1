using System.Runtime.CompilerServices;

namespace Srgm.Core.Numerics;

// The interpreter. It tests for each operation in turn, commonest first, which the processor predicts better than a switch.
internal sealed unsafe partial class Formula
{
    [MethodImpl(Lanes.InnerLoop)]
    private void RunSingles(Instruction[] code, double* registers)
    {
        double* signs = stackalloc double[] { 1, -1 };
        for (int i = 0; i < code.Length; i++)
        {
            ref var step = ref code[i];
            double a = registers[step.A],
                b = registers[step.B];
            registers[step.Target] =
                step.Operation == Operation.MultiplyAdd
                    ? Lanes.MultiplyAdd(a * signs[step.ProductSign], b, registers[step.C] * signs[step.AddendSign])
                : step.Operation == Operation.IfLess ? registers[a < b ? step.C : step.D]
                : step.Operation == Operation.Exp ? Math.Exp(a)
                : step.Operation == Operation.Divide ? a / b
                : step.Operation == Operation.Log ? Math.Log(a)
                : step.Operation == Operation.Expm1 ? NearZero.Expm1(a)
                : step.Operation == Operation.Abs ? Math.Abs(a)
                : step.Operation == Operation.Log1p ? NearZero.Log1p(a)
                : functions[step.D](a, b).First;
        }
    }

    /// <param name="stride">The distance from one register to the next.</param>
    [MethodImpl(Lanes.InnerLoop)]
    private void RunTables(ColumnTable[] tables, double* slots, double* registers, int stride, double[] results)
    {
        for (int index = 0; index < eachBlock.Length; index++)
        {
            int rows = eachBlock[index].Length == 0 ? 0 : tables[index].Count,
                lanes = LaneLoops.CountFor(Math.Min(Block, rows));
            int[] singles = spread[index];
            for (int slot = 0; slot < singles.Length; slot++)
            {
                LaneLoops.Fill((Lanes*)(slots + (slot * Block)), registers[singles[slot] * stride], lanes);
            }

            for (int first = 0; first < rows; first += Block)
            {
                Rows block = new(tables[index], first, registers, stride, results);
                RunLanes(eachBlock[index], slots, LaneLoops.CountFor(Math.Min(Block, rows - first)), block);
            }
        }
    }

    [MethodImpl(Lanes.InnerLoop)]
    private void RunLanes(Instruction[] code, double* slots, int count, in Rows rows)
    {
        fixed (Instruction* start = code)
        {
            for (Instruction* step = start, end = start + code.Length; step < end; step++)
            {
                Lanes* target = (Lanes*)(slots + step->Target),
                    a = (Lanes*)(slots + step->A),
                    b = (Lanes*)(slots + step->B);
                var operation = step->Operation;
                if (operation == Operation.MultiplyAdd)
                {
                    step = LaneLoops.MultiplyAdd(step, end, slots, count);
                }
                else if (operation == Operation.IfLess)
                {
                    LaneLoops.IfLess(target, a, b, (Lanes*)(slots + step->C), (Lanes*)(slots + step->D), count);
                }
                else if (operation == Operation.Sum)
                {
                    rows.AddTo(step->Target, LaneLoops.Dot(a, b, count));
                }
                else if (operation == Operation.Exp)
                {
                    LaneLoops.Exp(target, a, count);
                }
                else if (operation == Operation.Column)
                {
                    rows.Load(target, step->D, count);
                }
                else if (operation == Operation.Divide)
                {
                    LaneLoops.Divide(target, a, b, count);
                }
                else if (operation == Operation.Expm1)
                {
                    LaneLoops.Expm1(target, a, count);
                }
                else if (operation == Operation.Log)
                {
                    LaneLoops.Log(target, a, count);
                }
                else if (operation == Operation.Log1p)
                {
                    LaneLoops.Log1p(target, a, count);
                }
                else if (operation == Operation.Abs)
                {
                    LaneLoops.Abs(target, a, count);
                }
                else if (operation == Operation.Call)
                {
                    LaneLoops.Call(target, functions[step->D], a, b, count);
                }
                else
                {
                    rows.Store((double*)a);
                }
            }
        }
    }

    // The block of a table that is being worked on, and where what comes of it goes.
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Rows(ColumnTable table, int first, double* registers, int stride, double[] results)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Load(Lanes* target, int column, int count)
        {
            fixed (double* source = &table.Columns[column][first])
            {
                LaneLoops.Copy(target, (Lanes*)source, count);
            }
        }

        // Kahan's sum over the blocks: scores are compared closely, so a million rows must not add their roundings up.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(int register, double block)
        {
            double* sum = registers + (register * stride),
                lost = sum + stride;
            double earlier = first == 0 ? 0 : *sum,
                corrected = first == 0 ? block : block - *lost;
            *sum = earlier + corrected;
            *lost = *sum - earlier - corrected;
        }

        public void Store(double* values)
        {
            for (int row = Math.Min(Block, table.Count - first) - 1; row >= 0; row--)
            {
                results[first + row] = values[row];
            }
        }
    }
}
