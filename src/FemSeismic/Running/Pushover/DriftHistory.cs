using FemSeismic.Preparation;

namespace FemSeismic.Running;

/// <summary>The largest interstorey drift ratio at each point of a pushover.</summary>
internal sealed class DriftHistory(Storeys storeys, int axis)
{
    private readonly List<(double Displacement, double Ratio)> history = [];

    /// <param name="shape">The nodal vector of displacements.</param>
    public void Add(double displacement, double[] shape)
    {
        double largest = 0;
        foreach (var (s, floor) in storeys.Floors.Index())
        {
            largest = Math.Max(largest, Math.Abs(storeys.Drift(s, shape, axis)) / floor.Height);
            foreach (var (c, (top, foot)) in floor.Columns.Index())
                largest = Math.Max(largest, Math.Abs(shape[6 * top + axis] - shape[6 * foot + axis]) / floor.ColumnHeights[c]);
        }
        history.Add((displacement, largest));
    }

    /// <summary>The ratio at the last point up to a control displacement.</summary>
    public double At(double displacement) => history.FindLast(point => point.Displacement <= displacement * (1 + 1e-9)).Ratio;

    /// <summary>The control displacement at which a storey first reaches a drift ratio; null if none does.</summary>
    public double? Reaching(double ratio)
    {
        int after = history.FindIndex(point => point.Ratio >= ratio);
        if (after <= 0) return null;
        var (a, b) = (history[after - 1], history[after]);
        return double.Lerp(a.Displacement, b.Displacement, (ratio - a.Ratio) / (b.Ratio - a.Ratio));
    }
}
