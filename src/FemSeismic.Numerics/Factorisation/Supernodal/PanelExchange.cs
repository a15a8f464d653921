using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>
/// Copies a caller's <see cref="Panel"/> into and out of the solves' work vector. The panel is in the caller's numbering or, if it is
/// scaled by 1/√D on the way, in order of elimination.
/// </summary>
internal sealed unsafe class PanelExchange
{
    private const int RowsPerTask = 2048;

    private readonly int[] unknowns;
    private readonly int[] slots;
    private readonly double* work;
    private readonly double[] pivots;
    private readonly WorkTeam team;
    private readonly Action<int, int> copyRows;
    private double* rows;
    private bool loading;
    private bool scaling;

    public PanelExchange(SupernodalSymbolicFactor symbolic, double* work, double[] pivots, WorkTeam team)
    {
        (unknowns, slots, this.pivots, this.team, copyRows) = (symbolic.Unknowns, symbolic.Slots, pivots, team, CopyRows);
        this.work = work;
    }

    public void Load(Span<double> panel, bool scaled) => Copy(panel, load: true, scaled);

    public void Store(Span<double> panel, bool scaled) => Copy(panel, load: false, scaled);

    private void Copy(Span<double> panel, bool load, bool scaled)
    {
        (loading, scaling) = (load, scaled);
        fixed (double* start = panel)
        {
            rows = start;
            team.Run((slots.Length + RowsPerTask - 1) / RowsPerTask, copyRows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyRows(int task, int worker)
    {
        for (int i = task * RowsPerTask, end = Math.Min(i + RowsPerTask, slots.Length); i < end; i++)
        {
            double* inside = work + (long)slots[i] * Panel.Width, outside = rows + (long)(scaling ? i : unknowns[i]) * Panel.Width;
            double* source = loading ? outside : inside, target = loading ? inside : outside;
            double scale = scaling ? 1 / Math.Sqrt(pivots[i]) : 1;
            for (int lane = 0; lane < Panel.Width; lane += Vector<double>.Count) (Vector.Load(source + lane) * scale).Store(target + lane);
        }
    }
}
