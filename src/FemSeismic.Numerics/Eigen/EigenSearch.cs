namespace FemSeismic.Numerics;

/// <summary>Drives the Lanczos process until the wanted pairs have converged and an inertia count agrees with them.</summary>
internal sealed class EigenSearch(Pencil pencil, ISymbolicFactor symbolic, int wanted, WorkTeam team, CancellationToken cancellation)
{
    // Eigenvalues closer than this are one cluster.
    private const double ClusterGap = 1e-6;

    // An eigenvalue this many times the least in magnitude cannot be told from infinity.
    private const double Range = 1e12;

    // Negative eigenvalues that outweigh the positive ones by this much in 1/|λ| are worth a shifted factorisation.
    private const double Imbalance = 30;

    private const int MostDoubts = 6;

    private readonly List<Count> counts = [];
    private double shift;

    // Eigenvalues above it are taken for round-off. It is fixed once a count has been made there.
    private double ceiling;

    // Each time a disagreement outlasts fresh vectors, the count is doubted and taken again elsewhere, in a wider gap.
    private int doubts;
    private Disagreement? disagreement;

    public Eigenpairs Run(IFactorisation factor) => Iterate(factor) ?? SearchShifted();

    // Null if the negative eigenvalues swamp the positive ones.
    private Eigenpairs? Iterate(IFactorisation factor)
    {
        double roundOff = shift == 0 ? pencil.RoundOffLevel() : 0;
        using var lanczos = new BlockLanczos(pencil, factor, team);
        for (int nextCheck = 2 * Panel.Width; ;)
        {
            cancellation.ThrowIfCancellationRequested();
            symbolic.Memory.RequireForModes(2 * lanczos.StepBytes, wanted);
            if (!lanczos.IsComplete) lanczos.Step();
            if (lanczos.Dimension < nextCheck && !lanczos.IsComplete) continue;

            // A check costs the cube of the dimension, so it is made at every step only while that is small.
            nextCheck = lanczos.Dimension + (lanczos.Dimension < 256 ? 0 : lanczos.Dimension / 10);

            RitzValues ritz = lanczos.Estimate();
            if (shift == 0 && counts.Count == 0)
            {
                ceiling = 1 / Math.Max(ritz.Radius / Range, roundOff);
                if (-ritz.Least > Imbalance * ritz[0])
                {
                    shift = 0.5 / ritz.Radius;
                    return null;
                }
            }

            if (TrySettle(lanczos, ritz) is { } pairs) return pairs;
            if (doubts > MostDoubts || lanczos.Dimension > 1600 + 8L * Math.Max(wanted, disagreement?.Found ?? 0)) throw Failure(lanczos);
        }
    }

    // A shift σ a little under the first positive eigenvalue keeps K − σ·B definite and bounds the negative side by 1/σ.
    private Eigenpairs SearchShifted()
    {
        if (CountBelow(ceiling) == 0) return new([], [], exhausted: true);

        for (double above = ceiling; above > 2 * shift;)
        {
            double middle = Math.Sqrt(shift * above);
            if (CountBelow(middle) == 0) shift = middle;
            else above = middle;
        }
        shift *= 0.9;

        IFactorisation factor = symbolic.CreateFactorisation();
        if (factor.Factorise(pencil.At(shift), cancellation).NegativePivots > 0)
            throw new EigensolverException("No shift below the first positive eigenvalue was found: the matrices are too ill-conditioned.");
        return Iterate(factor)!;
    }

    private Eigenpairs? TrySettle(BlockLanczos lanczos, RitzValues ritz)
    {
        double top = shift + (ceiling - shift) / (1 + doubts);
        int positive = ritz.CountAbove(1 / (top - shift));
        int kept = ritz.ExtendToGap(Math.Min(wanted, positive), positive, ClusterGap);
        int found = ritz.ExtendToGap(kept, positive, ClusterGap * Math.Pow(10, doubts));
        if (!ritz.HaveConverged(found) || (found < positive && !ritz.GapIsClear(found))) return null;

        if (found == positive)
        {
            int existing = CountBelow(top);
            if (existing == found) return lanczos.Extract(kept, shift, exhausted: kept == found);
            if (found == 0 || (kept < wanted && !lanczos.IsComplete)) return Disagree(lanczos, new(top, existing, found));
        }

        // The last count still serves if it lies in this gap.
        double inside = ritz[found - 1], outside = Math.Max(ritz[found], 0);
        double bound = disagreement is { } last && last.Bound < top && ritz.CountAbove(1 / (last.Bound - shift)) == found
            ? last.Bound
            : shift + 1 / (inside - (inside - outside) * 0.47 / (1 + 0.3 * doubts));
        int counted = CountBelow(bound);
        return counted == found
            ? lanczos.Extract(kept, shift, exhausted: lanczos.IsComplete && kept == positive)
            : Disagree(lanczos, new(bound, counted, found));
    }

    private Eigenpairs? Disagree(BlockLanczos lanczos, Disagreement now)
    {
        bool searchable = now.Counted > now.Found && !lanczos.IsComplete;
        if (searchable && (disagreement is not { } last || last.Bound != now.Bound || last.Found != now.Found))
        {
            // A wider block converges more slowly, and is of use only if a cluster may have filled the present one.
            if (lanczos.BlockWidth <= now.Found || doubts == 1) lanczos.Widen(Math.Min(now.Counted - now.Found, 2 * lanczos.BlockWidth));
            disagreement = now with { Patience = 2 * lanczos.Dimension + 12 * lanczos.BlockWidth };
        }
        else if (!searchable || lanczos.Dimension > disagreement!.Patience)
        {
            disagreement = ++doubts > MostDoubts ? now : null;
        }
        return null;
    }

    private int CountBelow(double bound)
    {
        Count? count = counts.Find(known => known.Bound == bound);
        if (count is null) counts.Add(count = new(bound, pencil.CountBelow(bound)));
        return count.Below;
    }

    private EigensolverException Failure(BlockLanczos lanczos) => new(FormattableString.Invariant(disagreement is { } last
        ? $"The inertia count shows {last.Counted} eigenvalues below {last.Bound:G6}, but {last.Found} were found."
        : (FormattableString)$"The lowest {wanted} eigenvalues did not converge with {lanczos.Dimension} Lanczos vectors."));

    private sealed record Count(double Bound, int Below);

    private sealed record Disagreement(double Bound, int Counted, int Found, int Patience = 0);
}
