using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FemSeismic.Numerics;

/// <summary>Sums a front from the matrix's entries and the children's updates, always in that order.</summary>
internal sealed unsafe class FrontAssembler
{
    private const int W = Panel.Width;
    private const int StripsPerTask = 4;
    private const int ClearedPerTask = 1 << 16;

    private readonly WorkTeam team;
    private readonly Action<int, int> clear;
    private readonly Action<int, int> addStrips;
    private Front front;
    private double* cleared;
    private long clearedLength;
    private double* update;
    private int[] rows = [];
    private int pivotRows;

    public FrontAssembler(WorkTeam team)
    {
        this.team = team;
        (clear, addStrips) = (Clear, AddStrips);
    }

    public void Begin(in Front next, int[] entries, ShiftedValues values)
    {
        front = next;
        Clear(front.Factor, front.Shape.FactorLength);
        Clear(front.Update, front.Shape.UpdateLength);
        double* factor = front.Factor;
        for (int i = 0; i < entries.Length; i += 2) factor[entries[i + 1]] = values[entries[i]];
    }

    public void Add(double* childUpdate, int[] rowsInFront)
    {
        update = childUpdate;
        rows = rowsInFront;
        pivotRows = 0;
        while (pivotRows < rows.Length && rows[pivotRows] < front.Shape.UpdateStart) pivotRows++;
        team.Run((Panel.CountFor(rows.Length) + StripsPerTask - 1) / StripsPerTask, addStrips);
    }

    private void Clear(double* start, long length)
    {
        cleared = start;
        clearedLength = length;
        team.Run((int)((length + ClearedPerTask - 1) / ClearedPerTask), clear);
    }

    private void Clear(int task, int worker)
    {
        long start = (long)task * ClearedPerTask;
        NativeMemory.Clear(cleared + start, (nuint)Math.Min(ClearedPerTask, clearedLength - start) * sizeof(double));
    }

    // The longest strips first.
    private void AddStrips(int task, int worker)
    {
        int end = Panel.CountFor(rows.Length) - task * StripsPerTask;
        fixed (int* places = rows)
        {
            for (int strip = Math.Max(0, end - StripsPerTask); strip < end; strip++)
            {
                double* source = update + FrontShape.TriangleLength(strip);
                int first = strip * W, count = Math.Min(W, rows.Length - first);
                AddColumns(source, places, first, count, 0, Math.Min(pivotRows, first + count));
                AddColumns(source, places, first, count, pivotRows, first + count);
            }
        }
    }

    // Columns start..end of the strip whose rows begin at `first`; they all go to the same part of the front.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddColumns(double* source, int* places, int first, int count, int start, int end)
    {
        if (start >= end) return;

        // A node's freedoms stay together, so rows nearly always move in pairs.
        int* row = places + first;
        bool paired = count == W;
        for (int i = 0; i < W && paired; i += 2) paired = row[i + 1] == row[i] + 1 && (row[i + 1] & 7) != 0;
        int part = places[start];
        if (paired && start < first)
        {
            double* a = front.Row(row[0], part), b = front.Row(row[2], part), c = front.Row(row[4], part), d = front.Row(row[6], part);
            double* column = source + start * W;
            for (int last = Math.Min(end, first); start < last; start++, column += W)
            {
                nint offset = (nint)places[start] * W;
                (Vector128.Load(a + offset) + Vector128.Load(column)).Store(a + offset);
                (Vector128.Load(b + offset) + Vector128.Load(column + 2)).Store(b + offset);
                (Vector128.Load(c + offset) + Vector128.Load(column + 4)).Store(c + offset);
                (Vector128.Load(d + offset) + Vector128.Load(column + 6)).Store(d + offset);
            }
        }

        for (int i = 0; i < count; i++)
        {
            double* target = front.Row(row[i], part);
            for (nint j = start, last = Math.Min(end, first + i + 1); j < last; j++) target[(nint)places[j] * W] += source[j * W + i];
        }
    }
}
