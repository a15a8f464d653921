namespace FemSeismic.Engine;

/// <summary>
/// The transformation from the unknowns q and the settlements s to a nodal vector: u = T·q + S·s. It holds the supports and
/// constraints exactly, with no penalty.
/// </summary>
internal sealed class FreedomMap
{
    private readonly int[] termStarts;
    private readonly List<Term> terms = [];
    private readonly List<(int Freedom, Term Support)> supportTerms = [];
    private readonly List<int> freedomOfUnknown = [];
    private readonly List<int> groupStarts = [0];
    private readonly List<ConstraintEquation> betweenSupports;

    public FreedomMap(Mesh mesh, IEnumerable<ConstraintEquation> equations)
    {
        Model model = mesh.Model;
        bool IsSupported(int freedom) => freedom / 6 < model.Nodes.Count && model.Nodes[freedom / 6].Restraints.Has(freedom % 6);
        var elimination = new Elimination(IsSupported);
        foreach (var equation in equations) elimination.Add(equation);
        betweenSupports = elimination.BetweenSupports;

        int freedomCount = 6 * mesh.NodeCount;
        int[] unknownOf = new int[freedomCount];
        for (int f = 0; f < freedomCount; f++)
        {
            unknownOf[f] = freedomOfUnknown.Count;
            if (model.Has(f % 6) && !IsSupported(f) && !elimination.IsDependent(f)) freedomOfUnknown.Add(f);
            if (f % 6 == 5 && freedomOfUnknown.Count > groupStarts[^1]) groupStarts.Add(freedomOfUnknown.Count);
        }

        termStarts = new int[freedomCount + 1];
        for (int f = 0; f < freedomCount; f++)
        {
            ReadOnlySpan<Term> sources = !model.Has(f % 6) ? [] : elimination.IsDependent(f) ? elimination.Resolve(f) : [new Term(f, 1)];
            foreach (Term source in sources)
            {
                if (IsSupported(source.Index)) supportTerms.Add((f, source));
                else terms.Add(source with { Index = unknownOf[source.Index] });
            }
            termStarts[f + 1] = terms.Count;
        }
    }

    public int UnknownCount => freedomOfUnknown.Count;

    /// <summary>Splits the unknowns into those of each node.</summary>
    public ReadOnlySpan<int> GroupStarts => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(groupStarts);

    /// <summary>The constraints that join supports to each other. How those supports share their reaction is not determined.</summary>
    public IEnumerable<string> ConstraintsBetweenSupports => betweenSupports.Select(equation => equation.Source).Distinct();

    /// <summary>The place in a nodal vector of the freedom that an unknown stands for.</summary>
    public int FreedomOf(int unknown) => freedomOfUnknown[unknown];

    /// <summary>A row of T. It is empty for a freedom that cannot move.</summary>
    public ReadOnlySpan<Term> TermsOf(int freedom) =>
        System.Runtime.InteropServices.CollectionsMarshal.AsSpan(terms)[termStarts[freedom]..termStarts[freedom + 1]];

    /// <summary>Overwrites the nodal vector with T·q.</summary>
    public void Expand(ReadOnlySpan<double> unknowns, Span<double> nodal)
    {
        for (int f = 0; f < nodal.Length; f++)
        {
            double sum = 0;
            foreach (Term term in TermsOf(f)) sum += term.Coefficient * unknowns[term.Index];
            nodal[f] = sum;
        }
    }

    public double[] Expand(ReadOnlySpan<double> unknowns)
    {
        double[] nodal = new double[termStarts.Length - 1];
        Expand(unknowns, nodal);
        return nodal;
    }

    /// <summary>Overwrites the forces on the unknowns with Tᵀ·f.</summary>
    public void Reduce(ReadOnlySpan<double> nodal, Span<double> unknowns)
    {
        unknowns.Clear();
        for (int f = 0; f < nodal.Length; f++)
        {
            foreach (Term term in TermsOf(f)) unknowns[term.Index] += term.Coefficient * nodal[f];
        }
    }

    public double[] Reduce(ReadOnlySpan<double> nodal)
    {
        double[] unknowns = new double[UnknownCount];
        Reduce(nodal, unknowns);
        return unknowns;
    }

    /// <summary>Adds S·s to a nodal vector; the settlements are a nodal vector too.</summary>
    public void AddSettlements(ReadOnlySpan<double> settlements, Span<double> nodal, double factor = 1)
    {
        foreach (var (freedom, support) in supportTerms) nodal[freedom] += factor * support.Coefficient * settlements[support.Index];
    }

    /// <summary>Adds Sᵀ·f, the share of the unbalanced forces that each support takes, to a nodal vector.</summary>
    public void AddReactions(ReadOnlySpan<double> unbalanced, Span<double> reactions)
    {
        foreach (var (freedom, support) in supportTerms) reactions[support.Index] += support.Coefficient * unbalanced[freedom];
    }

    /// <exception cref="AnalysisException">The settlements would strain something rigid.</exception>
    public void RequireCompatible(double[] settlements)
    {
        foreach (var equation in betweenSupports)
        {
            double[] parts = [.. equation.Terms.Select(term => term.Coefficient * settlements[term.Index])];
            if (Math.Abs(parts.Sum()) <= 1e-9 * parts.Sum(Math.Abs)) continue;
            throw new AnalysisException(
                $"The settlements move apart supports that {equation.Source} holds rigidly together.",
                "Give those supports settlements that fit one rigid motion, or take them out of the constraint.");
        }
    }
}
