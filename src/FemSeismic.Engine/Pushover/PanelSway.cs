namespace FemSeismic.Engine;

/// <summary>
/// The P-Δ forces of a pier, on its chord and on its rigid arms. Like its strengths they are frozen while equilibrium is sought: in
/// the tangent they would make every joint whose hinges have yielded look unstable.
/// </summary>
/// <param name="perCompression">For each displacement, its geometric stiffness under a unit of compression.</param>
internal sealed class PanelSway(double[] perCompression)
{
    // Five times any drift limit. A trial solution may go far beyond, and its forces must not drive the next one further.
    private const double LargestTilt = 0.05;

    private readonly double[] due = new double[perCompression.Length];
    private readonly double[] frozen = new double[perCompression.Length];
    private readonly double[] committed = new double[perCompression.Length];

    /// <summary>Notes the displacements, and overwrites them with the frozen forces.</summary>
    public void Evaluate(Span<double> values, double compression)
    {
        for (int i = 0; i < due.Length; i++)
            (due[i], values[i]) = (compression * Math.Clamp(perCompression[i] * values[i], -LargestTilt, LargestTilt), frozen[i]);
    }

    public bool IsOff(double negligible)
    {
        for (int i = 0; i < due.Length; i++)
        {
            if (Math.Abs(due[i] - frozen[i]) > negligible) return true;
        }
        return false;
    }

    public void Follow() => due.CopyTo(frozen, 0);

    public void Commit() => frozen.CopyTo(committed, 0);

    public void Revert()
    {
        committed.CopyTo(frozen, 0);
        committed.CopyTo(due, 0);
    }
}
