namespace FemSeismic.Numerics;

/// <summary>Approximate eigenvalues θ = 1/(λ − shift), descending, each with the norm of its residual.</summary>
internal sealed class RitzValues(double[] values, double[] residuals)
{
    // The error of a vector is of this order, and that of its value of the square.
    private const double Tolerance = 1e-8;
    private const double RoundOff = 1e-16;

    /// <summary>The largest magnitude.</summary>
    public double Radius => Math.Max(Math.Abs(values[0]), Math.Abs(values[^1]));

    public double Least => values[^1];

    /// <summary>Zero past the last.</summary>
    public double this[int index] => index < values.Length ? values[index] : 0;

    public int CountAbove(double bound)
    {
        int count = 0;
        while (count < values.Length && values[count] > bound) count++;
        return count;
    }

    public bool HaveConverged(int count)
    {
        for (int i = 0; i < count; i++)
            if (residuals[i] > Tolerance * values[i] + RoundOff * Radius) return false;
        return true;
    }

    /// <summary>Whether the value after the first <paramref name="count"/> is known well enough to show a gap before it.</summary>
    public bool GapIsClear(int count) => residuals[count] < 0.4 * (values[count - 1] - values[count]);

    /// <summary>The least count, from the given one up to the limit, that is followed by a relative gap of the given size.</summary>
    public int ExtendToGap(int count, int limit, double gap)
    {
        while (count < limit && values[count - 1] - values[count] <= gap * values[count] + 100 * RoundOff * Radius) count++;
        return count;
    }
}
