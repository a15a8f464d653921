using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>
/// One supernode's share of the triangular solves, for one vector or a <see cref="Panel"/> of eight. Forward sums travel up the tree
/// as the updates of the factorisation do, so their order does not depend on the threads.
/// </summary>
internal sealed unsafe class FrontSubstitution
{
    private const int W = Panel.Width;

    // Strips of the triangle that one thread solves before the team applies them to the rest.
    private const int BlockStrips = 16;
    private const int StripsPerTask = 4;
    private const int LeastColumnsPerTask = 32;

    private readonly PanelKernels kernels;
    private readonly WorkTeam team;
    private readonly Action<int, int> forwardStrips;
    private readonly Action<int, int> backwardColumns;
    private Front front;
    private double* own;
    private int width;

    // The rectangle of the factor that the team is working on.
    private int stripStart;
    private int stripEnd;
    private int columns;
    private int columnsPerTask;

    public FrontSubstitution(PanelKernels kernels, WorkTeam team)
    {
        (this.kernels, this.team) = (kernels, team);
        (forwardStrips, backwardColumns) = (ForwardStrips, BackwardColumns);
    }

    /// <summary>Takes up a front, whose update holds the rows below the pivots; clears them and the padding.</summary>
    /// <param name="pivotRows">The supernode's own rows of the work vector.</param>
    public void Begin(in Front next, double* pivotRows, int vectors)
    {
        (front, width) = (next, vectors);
        own = pivotRows;
        new Span<double>(own + front.Shape.Columns * width, (front.Shape.UpdateStart - front.Shape.Columns) * width).Clear();
        new Span<double>(front.Update, Panel.RoundUp(front.Shape.RowsBelow) * width).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double* childUpdate, int[] rowsInFront)
    {
        foreach (int row in rowsInFront)
        {
            AddRow(RowOf(row), childUpdate);
            childUpdate += width;
        }
    }

    public void Forward()
    {
        FrontShape shape = front.Shape;
        for (int block = 0; block < shape.PivotStrips; block += BlockStrips)
        {
            int end = Math.Min(block + BlockStrips, shape.PivotStrips);
            ForwardRectangle(block, end, block * W);
            for (int strip = block; strip < end; strip++)
            {
                ForwardStrip(strip, block * W, strip * W);
                SolveTriangle(strip, forward: true);
            }
        }
        ForwardRectangle(shape.PivotStrips, shape.Strips, shape.Columns);
    }

    /// <summary>Fetches the rows below the pivots, which are solved already, from the work vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(double* work, int[] slots)
    {
        double* row = front.Update;
        foreach (int slot in slots)
        {
            AddRow(row, work + (long)slot * width);
            row += width;
        }
    }

    public void Backward()
    {
        FrontShape shape = front.Shape;
        BackwardRectangle(shape.PivotStrips, shape.Strips, shape.Columns);
        for (int block = (shape.PivotStrips - 1) / BlockStrips * BlockStrips; block >= 0; block -= BlockStrips)
        {
            int end = Math.Min(block + BlockStrips, shape.PivotStrips);
            for (int strip = end - 1; strip >= block; strip--)
            {
                SolveTriangle(strip, forward: false);
                BackwardStrip(strip, block * W, strip * W);
            }
            BackwardRectangle(block, end, block * W);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* RowOf(int row) =>
        row < front.Shape.UpdateStart ? own + row * width : front.Update + (row - front.Shape.UpdateStart) * width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow(double* target, double* source)
    {
        if (width == 1) *target += *source;
        else for (int i = 0; i < W; i += Vector<double>.Count) (Vector.Load(target + i) + Vector.Load(source + i)).Store(target + i);
    }

    private void ForwardRectangle(int start, int end, int count)
    {
        (stripStart, stripEnd, columns) = (start, end, count);
        if (count > 0) team.Run((end - start + StripsPerTask - 1) / StripsPerTask, forwardStrips);
    }

    private void ForwardStrips(int task, int worker)
    {
        int start = stripStart + task * StripsPerTask;
        for (int strip = start; strip < Math.Min(start + StripsPerTask, stripEnd); strip++) ForwardStrip(strip, 0, columns);
    }

    private void ForwardStrip(int strip, int from, int to)
    {
        double* entries = front.FactorStrip(strip) + from * W;
        if (width == 1) kernels.SubtractInnerVector(RowOf(strip * W), entries, own + from, to - from);
        else kernels.SubtractInner(RowOf(strip * W), entries, own + from * W, to - from);
    }

    private void BackwardRectangle(int start, int end, int count)
    {
        (stripStart, stripEnd, columns) = (start, end, count);
        columnsPerTask = Math.Max(LeastColumnsPerTask, Panel.RoundUp((count + team.Size - 1) / team.Size));
        team.Run((count + columnsPerTask - 1) / columnsPerTask, backwardColumns);
    }

    private void BackwardColumns(int task, int worker)
    {
        int from = task * columnsPerTask, to = Math.Min(from + columnsPerTask, columns);
        for (int strip = stripEnd - 1; strip >= stripStart; strip--) BackwardStrip(strip, from, to);
    }

    private void BackwardStrip(int strip, int from, int to)
    {
        double* entries = front.FactorStrip(strip) + from * W;
        if (width == 1) kernels.SubtractProductVector(own + from, entries, RowOf(strip * W), to - from);
        else kernels.SubtractProduct(own + from * W, entries, RowOf(strip * W), to - from);
    }

    // Read by rows, a strip's diagonal block is that of Lᵀ.
    private void SolveTriangle(int strip, bool forward)
    {
        double* upper = front.FactorStrip(strip) + strip * Panel.Square, x = RowOf(strip * W);
        int count = Math.Min(W, front.Shape.Columns - strip * W);
        if (width > 1)
        {
            kernels.SolveTriangle(x, upper, count, transposed: forward);
        }
        else if (forward)
        {
            for (int k = 0; k < count; k++)
                for (int i = k + 1; i < count; i++) x[i] -= upper[k * W + i] * x[k];
        }
        else
        {
            for (int k = count - 1; k > 0; k--)
                for (int i = 0; i < k; i++) x[i] -= upper[i * W + k] * x[k];
        }
    }
}
