using FemSeismic.Engine;
using FemSeismic.Preparation;

namespace FemSeismic.Running;

/// <summary>
/// Appends the storeys' forces and drifts to a state's <see cref="Effects"/>, so that each is combined from its own modal values like any
/// other result, and reads them back from the combined vector.
/// </summary>
internal sealed class StoreyProbe
{
    // After the effects come three base forces; then, for X and for Y, each storey's block: these four, and its columns' drifts.
    private const int ForceAt = 0, ShearAt = 1, DisplacementAt = 2, DriftAt = 3, ColumnsAt = 4;

    private readonly Storeys storeys;
    private readonly Effects layout;
    private readonly int[] blockStarts;

    public StoreyProbe(Model model, Storeys storeys)
    {
        this.storeys = storeys;
        layout = new(model, StationPlan.None(model));
        blockStarts = new int[2 * storeys.Floors.Count + 1];
        blockStarts[0] = layout.Values.Length + 3;
        for (int b = 1; b < blockStarts.Length; b++)
            blockStarts[b] = blockStarts[b - 1] + ColumnsAt + storeys.Floors[(b - 1) % storeys.Floors.Count].Columns.Length;
    }

    public double[] Read(StaticState state)
    {
        double[] values = new double[blockStarts[^1]];
        Effects.Of(state, layout.Stations).Values.CopyTo(values, 0);
        double[] loads = state.Loads.Equivalent(), moved = state.Displacements;
        for (int f = 0; f < loads.Length; f++)
        {
            if (f % 6 < 3) values[layout.Values.Length + f % 6] += loads[f];
        }

        for (int axis = 0; axis < 2; axis++)
        {
            double[] forces = storeys.Sum(state.Structure.Mesh.Positions, loads, axis);
            double shear = 0;
            for (int s = forces.Length - 1; s >= 0; s--)
            {
                Floor floor = storeys.Floors[s];
                Span<double> block = values.AsSpan(Block(axis, s));
                block[ForceAt] = forces[s];
                block[ShearAt] = shear += forces[s];
                block[DisplacementAt] = floor.Motion(moved, axis);
                block[DriftAt] = storeys.Drift(s, moved, axis);
                for (int c = 0; c < floor.Columns.Length; c++)
                    block[ColumnsAt + c] = moved[6 * floor.Columns[c].Top + axis] - moved[6 * floor.Columns[c].Foot + axis];
            }
        }
        return values;
    }

    public Effects EffectsIn(double[] values) => layout.With(values);

    public double BaseShear(double[] values, int axis) => values[layout.Values.Length + axis];

    public (double Force, double Shear, double Displacement, double Drift) Storey(double[] values, int axis, int storey)
    {
        ReadOnlySpan<double> block = values.AsSpan(Block(axis, storey));
        return (block[ForceAt], block[ShearAt], block[DisplacementAt], block[DriftAt]);
    }

    /// <summary>The largest of the drifts at the centre of mass and on the column lines.</summary>
    public double MaxDrift(double[] values, int axis, int storey) =>
        Vectors.LargestMagnitude(values.AsSpan(Block(axis, storey))[DriftAt..]);

    /// <summary>Of those drifts, the one that is the largest share of its own height.</summary>
    public (double Drift, double Height) SteepestDrift(double[] values, int axis, int storey)
    {
        Floor floor = storeys.Floors[storey];
        return values[Block(axis, storey)][DriftAt..].Zip(floor.ColumnHeights.Prepend(floor.Height))
            .MaxBy(line => Math.Abs(line.First) / line.Second);
    }

    private Range Block(int axis, int storey) =>
        blockStarts[axis * storeys.Floors.Count + storey]..blockStarts[axis * storeys.Floors.Count + storey + 1];
}
