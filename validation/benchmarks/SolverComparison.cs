using FemSeismic.Engine;
using FemSeismic.IO;
using FemSeismic.Numerics;
using FemSeismic.Preparation;

namespace FemSeismic.Benchmarks;

/// <summary>Each solver's own ordering, symbolic analysis and first factorisation of one stiffness matrix, in fresh memory.</summary>
/// <param name="modelIn">Writes the model in the folder that it is given, and returns its path.</param>
/// <param name="withCSparse">It takes minutes on the larger models.</param>
internal sealed class SolverComparison(Func<string, string> modelIn, bool withCSparse) : IBenchmark
{
    private const int Runs = 5;

    public string Run(string scratch)
    {
        Model model = PreparedProject.Of(ModelFile.Read(modelIn(scratch)).Project, new())!.Model;
        SymmetricMatrix stiffness = new Structure(new(model), new(SolverKind.Supernodal, Environment.ProcessorCount)).Stiffness;

        var (usual, figures) = Measure(stiffness, SolverKind.Supernodal, Runs);
        string Beside(SolverKind kind, int runs)
        {
            var (seconds, line) = Measure(stiffness, kind, runs);
            return $"{line}, {seconds / usual:F2} times the default's time";
        }
        return string.Join($"{Environment.NewLine}  ",
            $"{stiffness.Pattern.Size} unknowns",
            $"supernodal       {figures}",
            $"cholmod          {(CholmodLibrary.IsAvailable ? $"{Beside(SolverKind.Cholmod, Runs)}; {CholmodLibrary.Blas}" : "not built")}",
            $"csparse          {(withCSparse ? Beside(SolverKind.CSparse, runs: 1) : "not run at this scale")}");
    }

    private static (double Seconds, string Figures) Measure(SymmetricMatrix stiffness, SolverKind kind, int runs)
    {
        ISymbolicFactor? symbolic = null;
        IFactorisation? factor = null;
        void Forget()
        {
            (symbolic, factor) = (null, null);
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        void OrderAndFactorise()
        {
            symbolic = SparseSolver.Analyse(stiffness.Pattern, new(kind, Environment.ProcessorCount));
            factor = symbolic.CreateFactorisation();
            factor.Factorise(stiffness);
        }
        var timing = Timing.Of(OrderAndFactorise, runs, before: Forget);

        if (factor is CholmodFactorisation { HasFallenBack: true }) throw new InvalidDataException("CHOLMOD did not take the matrix.");
        Factorisation.Verify(stiffness, factor!, kind);
        return (timing.Median, $"{timing}, {symbolic!.Operations:0.0e0} operations");
    }
}
