using FemSeismic.Engine;
using FemSeismic.IO;
using FemSeismic.Numerics;
using FemSeismic.Preparation;

namespace FemSeismic.Benchmarks;

/// <summary>One numeric factorisation of the tall frame's stiffness, after its ordering and symbolic analysis.</summary>
internal sealed class Factorisation(SolverKind kind, int runs) : IBenchmark
{
    public string Run(string scratch)
    {
        Model model = PreparedProject.Of(ModelFile.Read(TallFrame.Write(scratch)).Project, new())!.Model;
        var structure = new Structure(new(model), new(kind, Environment.ProcessorCount));
        IFactorisation factor = structure.Symbolic.CreateFactorisation();
        var timing = Timing.Of(() => factor.Factorise(structure.Stiffness), runs);
        Verify(structure.Stiffness, factor, kind);
        return $"{timing}, {structure.Map.UnknownCount} unknowns, {structure.Symbolic.Operations / timing.Median / 1e9:F1} GFLOP/s";
    }

    /// <summary>Solves for a known vector.</summary>
    public static void Verify(SymmetricMatrix matrix, IFactorisation factor, SolverKind kind)
    {
        double[] expected = [.. Enumerable.Range(1, matrix.Pattern.Size).Select(i => Math.Sin(i))];
        double[] solved = new double[expected.Length];
        matrix.Multiply(expected, solved);
        factor.Solve(solved);
        if (!expected.Zip(solved).All(pair => Math.Abs(pair.First - pair.Second) < 1e-8))
            throw new InvalidDataException($"The {kind} factor does not solve its own matrix.");
    }
}
