namespace FemSeismic.Engine;

/// <summary>A coefficient on a freedom or an unknown.</summary>
internal readonly record struct Term(int Index, double Coefficient);

/// <summary>Σ coefficient·displacement = 0, over places in a nodal vector. The first term is the one best eliminated.</summary>
internal sealed record ConstraintEquation(string Source, Term[] Terms)
{
    // Shorter arms, in m, are round-off in the coordinates.
    private const double LeastArm = 1e-8;

    public static IEnumerable<ConstraintEquation> Of(Model model)
    {
        foreach (var constraint in model.Constraints)
        {
            int leader = constraint.Nodes[0];
            foreach (int follower in constraint.Nodes.Skip(1))
            {
                Vec3 arm = constraint.IsRigid ? model.Nodes[follower].Position - model.Nodes[leader].Position : default;
                for (int freedom = 0; freedom < 6; freedom++)
                {
                    if (!constraint.Freedoms.Has(freedom) || !model.Has(freedom)) continue;
                    List<Term> terms = [new(6 * follower + freedom, 1)];
                    for (int led = 0; led < 6; led++)
                    {
                        double motion = Vec6.Axis(led).MotionAt(arm)[freedom];
                        if (Math.Abs(motion) > LeastArm && constraint.Freedoms.Has(led) && model.Has(led))
                            terms.Add(new(6 * leader + led, -motion));
                    }
                    yield return new(constraint.Id, [.. terms]);
                }
            }
        }
        foreach (ConstraintEquation equation in model.Equations) yield return equation;
    }
}
