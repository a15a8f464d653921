namespace FemSeismic.Engine;

/// <summary>
/// Gaussian elimination of constraint equations, in any order and however they chain or repeat. Supported freedoms are never
/// eliminated, so that they keep their settlements and reactions.
/// </summary>
internal sealed class Elimination(Func<int, bool> isSupported)
{
    // A sum this much smaller than its parts has cancelled.
    private const double Cancellation = 1e-10;

    // The preferred freedom is eliminated unless another's coefficient is this many times larger.
    private const double PivotGrowth = 1e3;

    private readonly Dictionary<int, Term[]> dependents = [];

    /// <summary>Equations left among supported freedoms alone: they carry no force, and the settlements must respect them.</summary>
    public List<ConstraintEquation> BetweenSupports { get; } = [];

    public bool IsDependent(int freedom) => dependents.ContainsKey(freedom);

    public void Add(ConstraintEquation equation)
    {
        Term[] terms = Substitute(equation.Terms);
        Term[] free = [.. terms.Where(term => !isSupported(term.Index))];
        if (free.Length == 0)
        {
            if (terms.Length > 0) BetweenSupports.Add(equation with { Terms = terms });
            return;
        }
        double largest = free.Max(term => Math.Abs(term.Coefficient));
        Term pivot = free.First(term => PivotGrowth * Math.Abs(term.Coefficient) >= largest);
        dependents[pivot.Index] =
            [.. terms.Where(term => term.Index != pivot.Index)
                .Select(term => term with { Coefficient = -term.Coefficient / pivot.Coefficient })];
    }

    /// <summary>A dependent freedom in terms of those that are independent now.</summary>
    public Term[] Resolve(int freedom)
    {
        // Depth first with a stack of our own: a chain of ties can be as long as the model.
        var pending = new Stack<int>([freedom]);
        while (pending.TryPeek(out int top))
        {
            int before = pending.Count;
            foreach (Term term in dependents[top])
            {
                if (IsDependent(term.Index) && dependents[term.Index].Any(inner => IsDependent(inner.Index))) pending.Push(term.Index);
            }
            if (pending.Count == before) dependents[pending.Pop()] = Expand(dependents[top]);
        }
        return dependents[freedom];
    }

    private Term[] Substitute(Term[] terms)
    {
        foreach (Term term in terms)
        {
            if (IsDependent(term.Index)) Resolve(term.Index);
        }
        return Expand(terms);
    }

    private Term[] Expand(Term[] terms)
    {
        if (!terms.Any(term => IsDependent(term.Index))) return terms;
        var sums = new List<(int Index, double Sum, double Size)>();
        foreach (Term outer in terms)
        {
            foreach (Term inner in dependents.GetValueOrDefault(outer.Index) ?? [new(outer.Index, 1)])
            {
                double value = outer.Coefficient * inner.Coefficient;
                int at = sums.FindIndex(sum => sum.Index == inner.Index);
                if (at < 0) sums.Add((inner.Index, value, Math.Abs(value)));
                else sums[at] = (inner.Index, sums[at].Sum + value, sums[at].Size + Math.Abs(value));
            }
        }
        return [.. sums.Where(sum => Math.Abs(sum.Sum) > Cancellation * sum.Size).Select(sum => new Term(sum.Index, sum.Sum))];
    }
}
