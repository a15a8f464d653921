namespace FemSeismic.Benchmarks;

internal interface IBenchmark
{
    /// <summary>Measures, verifies the answer, and returns the figures as one line.</summary>
    /// <param name="scratch">A folder for its files.</param>
    /// <exception cref="InvalidDataException">The answer is wrong, so its time means nothing.</exception>
    string Run(string scratch);
}
