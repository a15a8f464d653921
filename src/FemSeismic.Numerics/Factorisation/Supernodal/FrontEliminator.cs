using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>
/// Dense LDLᵀ of a front's pivot columns, a block at a time, and their update of the rest. Tasks split rows or columns, never a sum,
/// so the result is the same for any team.
/// </summary>
internal sealed unsafe class FrontEliminator
{
    /// <summary>Doubles of buffer that each worker needs.</summary>
    public const int BufferLength = Block * Depth + Block * Block;

    private const int W = Panel.Width;
    private const int Tile = FrontKernels.Tile;

    // Whole strips and whole tiles. Two strips of this depth fit the first-level cache, and a block of tiles the second.
    private const int Block = 96;
    private const int Depth = 192;
    private const int StripsPerTask = 4;

    private readonly FrontKernels kernels;
    private readonly WorkTeam team;
    private readonly double* buffers;
    private readonly Action<int, int> divideStrips;
    private readonly Action<int, int> updateColumns;
    private Front front;
    private PivotSet pivots = null!;
    private int firstPivot;

    // The pivots being applied, and the columns they are applied to.
    private int pivotStart;
    private int pivotEnd;
    private int columnStart;
    private int columnEnd;
    private int columnsPerTask;

    /// <param name="buffers">One buffer for each of the team's workers.</param>
    public FrontEliminator(FrontKernels kernels, WorkTeam team, double* buffers)
    {
        (this.kernels, this.team) = (kernels, team);
        this.buffers = buffers;
        (divideStrips, updateColumns) = (DivideStrips, UpdateColumns);
    }

    private int StripsBelowBlock => front.Shape.Strips - Panel.CountFor(pivotEnd);

    public void Eliminate(in Front next, PivotSet pivotSet, int first, CancellationToken cancellation)
    {
        (front, pivots, firstPivot) = (next, pivotSet, first);
        FrontShape shape = front.Shape;
        for (pivotStart = 0; pivotStart < shape.Columns; pivotStart = pivotEnd)
        {
            cancellation.ThrowIfCancellationRequested();
            pivotEnd = Math.Min(pivotStart + Block, shape.Columns);
            FactoriseDiagonalBlock();
            team.Run((StripsBelowBlock + StripsPerTask - 1) / StripsPerTask, divideStrips);
            Update(pivotEnd, shape.Columns);
        }

        pivotStart = 0;
        Update(shape.UpdateStart, shape.UpdateStart + shape.RowsBelow);
    }

    // The tile of D·Lᵀ for the six columns from this one, as deep as the block's pivots up to them.
    private double* DiagonalTile(int column) => buffers + Block * Depth + (column - pivotStart) * Block;

    private void FactoriseDiagonalBlock()
    {
        int stripEnd = Panel.CountFor(pivotEnd);
        for (int column = pivotStart; column < pivotEnd; column += Tile)
        {
            int end = Math.Min(column + Tile, pivotEnd);
            double* tile = DiagonalTile(column), triangle = tile + (column - pivotStart) * Tile;
            Pack(tile, column, end, pivotStart, column);
            Subtract(column / W, stripEnd, column, end, pivotStart, column, tile);
            FactoriseTriangle(triangle, column, end - column);
            Divide(column / W, stripEnd, column, end, triangle);

            // What the strips hold on and above the diagonal is meaningless, and must not grow without bound.
            for (int j = column; j < end; j++)
            {
                double* entries = front.FactorStrip(j / W) + j * W;
                for (int i = 0; i <= j % W; i++) entries[i] = 0;
            }
        }
    }

    // Leaves D·Lᵀ above the diagonal and 1/D on it.
    private void FactoriseTriangle(double* triangle, int first, int count)
    {
        for (int i = 0; i < count; i++)
        {
            double* row = front.Row(first + i, 0) + first * W;
            for (int k = 0; k <= i; k++) triangle[k * Tile + i] = row[k * W];
        }

        for (int k = 0; k < count; k++)
        {
            double inverse = triangle[k * Tile + k] = 1 / pivots.Accept(firstPivot + first + k, triangle[k * Tile + k]);
            for (int j = k + 1; j < count; j++)
            {
                double factor = triangle[k * Tile + j] * inverse;
                for (int i = j; i < count; i++) triangle[j * Tile + i] -= factor * triangle[k * Tile + i];
            }
        }
    }

    private void DivideStrips(int task, int worker)
    {
        int start = Panel.CountFor(pivotEnd) + task * StripsPerTask, stripEnd = Math.Min(start + StripsPerTask, front.Shape.Strips);
        for (int column = pivotStart; column < pivotEnd; column += Tile)
        {
            int end = Math.Min(column + Tile, pivotEnd);
            double* tile = DiagonalTile(column);
            Subtract(start, stripEnd, column, end, pivotStart, column, tile);
            Divide(start, stripEnd, column, end, tile + (column - pivotStart) * Tile);
        }
    }

    private void Divide(int strip, int stripEnd, int column, int end, double* triangle)
    {
        for (; strip < stripEnd; strip++)
            kernels.Divide(front.FactorStrip(strip) + column * W, triangle, Math.Min(end, (strip + 1) * W) - column);
    }

    private void Update(int start, int end)
    {
        (columnStart, columnEnd) = (start, end);
        columnsPerTask = end - start > 4 * Block ? Block : Block / 2;
        team.Run((end - start + columnsPerTask - 1) / columnsPerTask, updateColumns);
    }

    private void UpdateColumns(int task, int worker)
    {
        int start = columnStart + task * columnsPerTask, end = Math.Min(start + columnsPerTask, columnEnd);
        double* tiles = buffers + (long)worker * BufferLength;
        for (int from = pivotStart; from < pivotEnd; from += Depth)
        {
            int to = Math.Min(from + Depth, pivotEnd);
            for (int column = start; column < end; column += Tile) Pack(tiles + (column - start) * (to - from), column, end, from, to);
            Subtract(start / W, front.Shape.Strips, start, end, from, to, tiles);
        }
    }

    // Applies the pivots from..to to the columns start..end of some strips; a strip has no columns past its diagonal block.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(int strip, int stripEnd, int start, int end, int from, int to, double* tiles)
    {
        for (; strip < stripEnd && from < to; strip += 2)
        {
            int next = Math.Min(strip + 1, stripEnd - 1), columns = Math.Min(end, (strip + 1) * W) - start;
            int nextColumns = next > strip ? Math.Min(end, (next + 1) * W) - start : 0;
            kernels.Subtract(
                new(front.Strip(strip, start) + start * W, front.FactorStrip(strip) + from * W, columns),
                new(front.Strip(next, start) + start * W, front.FactorStrip(next) + from * W, nextColumns),
                tiles, to - from);
        }
    }

    // Six rows of L·D. Rows from `end` on repeat the last one; their products are never stored.
    private void Pack(double* tile, int row, int end, int from, int to)
    {
        double* a = front.Row(row, 0), b = front.Row(Math.Min(row + 1, end - 1), 0), c = front.Row(Math.Min(row + 2, end - 1), 0);
        double* d = front.Row(Math.Min(row + 3, end - 1), 0), e = front.Row(Math.Min(row + 4, end - 1), 0);
        double* f = front.Row(Math.Min(row + 5, end - 1), 0);
        nint k = from * W;
        foreach (double pivot in pivots.Used.AsSpan(firstPivot + from, to - from))
        {
            tile[0] = a[k] * pivot;
            tile[1] = b[k] * pivot;
            tile[2] = c[k] * pivot;
            tile[3] = d[k] * pivot;
            tile[4] = e[k] * pivot;
            tile[5] = f[k] * pivot;
            tile += Tile;
            k += W;
        }
    }
}
