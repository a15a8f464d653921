namespace FemSeismic.Engine;

/// <summary>The complete quadratic combination of signed modal values.</summary>
internal static class ModalCombination
{
    private const int Block = 512; // values of every mode that stay in the cache together

    /// <summary>For each position k, √(Σi Σj ρij·(ai·Ei[k])·(aj·Ej[k])).</summary>
    /// <param name="modal">The values E of each mode.</param>
    /// <param name="amplitudes">The signed factor a on each mode.</param>
    public static double[] Cqc(IReadOnlyList<double[]> modal, IReadOnlyList<double> amplitudes, Func<int, int, double> correlation)
    {
        int count = modal.Count;
        double[] weights = new double[count * count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j <= i; j++) weights[i * count + j] = (i == j ? 1 : 2 * correlation(i, j)) * amplitudes[i] * amplitudes[j];
        }

        double[] peaks = new double[modal[0].Length];
        Span<double> buffer = stackalloc double[Block];
        for (int start = 0; start < peaks.Length; start += Block)
        {
            Span<double> sum = buffer[..Math.Min(Block, peaks.Length - start)];
            for (int i = 0; i < count; i++)
            {
                sum.Clear();
                for (int j = 0; j <= i; j++) Vectors.AddScaled(sum, weights[i * count + j], modal[j].AsSpan(start));
                double[] values = modal[i];
                for (int k = 0; k < sum.Length; k++) peaks[start + k] += sum[k] * values[start + k];
            }
        }
        for (int k = 0; k < peaks.Length; k++) peaks[k] = Math.Sqrt(Math.Max(0, peaks[k]));
        return peaks;
    }
}
