namespace FemSeismic.Engine;

/// <summary>
/// The exact local stiffness of a flexible length of beam, from its transfer matrix, with its releases condensed out.
/// Vectors hold the six values of the start, then of the end; forces are those that act on the span. Equal members share one.
/// </summary>
internal sealed class BeamSpan
{
    public const int Size = 12;

    // What condensation leaves of a stiffness that is really zero.
    private const double RoundOff = 1e-11;

    private readonly double[] forceToReachEnd = new double[36]; // start force for each unit displacement of the end
    private readonly double[] continuous = new double[Size * Size];
    private readonly double[] stiffness;
    private readonly int[] released;
    private readonly double[] releaseFlexibility;

    public BeamSpan(BeamRigidity rigidity, double length, FreedomSet startReleases, FreedomSet endReleases)
    {
        Rigidity = rigidity;
        Length = length;

        for (int j = 0; j < 6; j++)
        {
            Vec6 reached = rigidity.Advance(new(default, Vec6.Axis(j)), length).Displacement;
            for (int i = 0; i < 6; i++) forceToReachEnd[6 * i + j] = reached[i];
        }
        SmallMatrix.Invert(forceToReachEnd, 6);

        for (int j = 0; j < Size; j++)
        {
            var start = new BeamState(Vec6.Axis(j), default);
            BeamState end = rigidity.Advance(start, length);
            Close(end with { Displacement = end.Displacement - Vec6.Axis(j - 6) }, continuous.AsSpan(Size * j, Size));
        }
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j < i; j++) continuous[Size * i + j] = continuous[Size * j + i];
        }

        released = [.. Enumerable.Range(0, Size).Where(i => i < 6 ? startReleases.Has(i) : endReleases.Has(i - 6))];
        releaseFlexibility = [.. released.SelectMany(i => released.Select(j => continuous[Size * i + j]))];
        SmallMatrix.Invert(releaseFlexibility, released.Length);
        stiffness = released.Length == 0 ? continuous : Condensed();
    }

    public BeamRigidity Rigidity { get; }

    public double Length { get; }

    public ReadOnlySpan<double> Stiffness => stiffness;

    /// <summary>The end forces that hold both ends still, releases ignored.</summary>
    /// <param name="drifted">The state that the loads reach at the end when the start has neither displacement nor force.</param>
    public void Close(BeamState drifted, Span<double> forces)
    {
        Span<double> gap = stackalloc double[6];
        drifted.Displacement.WriteAt(gap, 0);
        forces.Clear();
        SmallMatrix.MultiplyAdd(forceToReachEnd, gap, forces[..6]);
        (drifted.Force + Rigidity.Advance(new(default, -Vec6.At(forces, 0)), Length).Force).WriteAt(forces, 1);
    }

    /// <summary>
    /// Lets the released ends slip until they pass no force. The forces come in as <see cref="Close"/> gave them and leave as the
    /// end forces; the displacements come in as those of the joints and leave as those of the span's own ends.
    /// </summary>
    public void Settle(Span<double> displacements, Span<double> forces)
    {
        SmallMatrix.MultiplyAdd(continuous, displacements, forces);
        Span<double> unbalanced = stackalloc double[released.Length];
        Span<double> slips = stackalloc double[released.Length];
        for (int r = 0; r < released.Length; r++) unbalanced[r] = forces[released[r]];
        SmallMatrix.MultiplyAdd(releaseFlexibility, unbalanced, slips, -1);
        for (int r = 0; r < released.Length; r++)
        {
            displacements[released[r]] += slips[r];
            for (int i = 0; i < Size; i++) forces[i] += continuous[Size * released[r] + i] * slips[r];
        }
        foreach (int freedom in released) forces[freedom] = 0;
    }

    /// <summary>The state at a distance from the start for a unit displacement of each joint freedom: the shape functions.</summary>
    public void Shapes(double x, Span<BeamState> shapes)
    {
        Span<double> displacements = stackalloc double[Size];
        Span<double> forces = stackalloc double[Size];
        for (int j = 0; j < Size; j++)
        {
            shapes[j] = default;
            if (released.Contains(j)) continue;
            displacements.Clear();
            forces.Clear();
            displacements[j] = 1;
            Settle(displacements, forces);
            shapes[j] = Rigidity.Advance(new(Vec6.At(displacements, 0), -Vec6.At(forces, 0)), x);
        }
    }

    private double[] Condensed()
    {
        double[] matrix = [.. continuous];
        foreach (int freedom in released) SmallMatrix.Condense(matrix, Size, freedom, spring: 0);

        // Exact zeros let the assembly tell a freedom with no stiffness from a soft one.
        for (int i = 0; i < Size; i++)
        {
            if (matrix[Size * i + i] > RoundOff * continuous[Size * i + i]) continue;
            for (int j = 0; j < Size; j++) matrix[Size * i + j] = matrix[Size * j + i] = 0;
        }
        return matrix;
    }
}
