using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>The state of a structure's elements in one nonlinear analysis, with its forces and its factorised tangent.</summary>
internal sealed class NonlinearStructure
{
    private readonly AppliedLoads gravity;
    private readonly HingedBeam[] beams;
    private readonly PlasticSlip[] slips;
    private readonly SymmetricMatrix springs;
    private readonly SymmetricMatrix tangent;
    private readonly IFactorisation factor;
    private readonly double[] displacements;
    private readonly double[] forces;
    private double factorisedDamping = double.NaN;

    public NonlinearStructure(Structure structure, AppliedLoads gravity, bool hasSway)
    {
        (Structure, this.gravity) = (structure, gravity);
        Mesh mesh = structure.Mesh;
        beams = [.. mesh.Beams.Select((beam, b) => new HingedBeam(beam, gravity.FixedEndOf(b), hasSway))];
        slips = [.. beams.SelectMany(beam => beam.Slips.ToArray())];
        (displacements, forces) = (mesh.NewNodalVector(), mesh.NewNodalVector());
        (springs, tangent) = (structure.NewMatrix(), structure.NewMatrix());
        factor = structure.Symbolic.CreateFactorisation();

        Span<double> matrix = stackalloc double[BeamSpan.Size * BeamSpan.Size];
        for (int l = 0; l < mesh.Links.Count; l++)
        {
            mesh.Links[l].Stiffness(matrix);
            structure.Assembler.AddElement(springs, beams.Length + l, matrix);
        }
        for (int n = 0; n < mesh.Model.Nodes.Count; n++) structure.Assembler.AddNodal(springs, n, mesh.Model.Nodes[n].Spring);
    }

    public Structure Structure { get; }

    /// <summary>The share of the gravity loads that is applied.</summary>
    public double GravityFactor { get; set; }

    public int SlipCount => slips.Length;

    /// <summary>Whether a hinge is past its limit and has not yet shed all that it must.</summary>
    public bool IsBreaking => Array.Exists(slips, slip => slip.IsBreaking);

    /// <summary>Those of the tangent that was last factorised.</summary>
    public int NegativePivots { get; private set; }

    /// <summary>The nodal vector for these unknowns; valid until the next call.</summary>
    public ReadOnlySpan<double> Displace(ReadOnlySpan<double> unknowns)
    {
        Structure.Map.Expand(unknowns, displacements);
        if (gravity.Settlements is { } settlements) Structure.Map.AddSettlements(settlements, displacements, GravityFactor);
        return displacements;
    }

    /// <summary>Finds the trial state, and overwrites the forces on the unknowns with internal forces less gravity.</summary>
    public void Resist(ReadOnlySpan<double> unknowns, Span<double> resistance)
    {
        Displace(unknowns);
        for (int f = 0; f < forces.Length; f++) forces[f] = -GravityFactor * gravity.Nodal[f];
        Structure.Mesh.AddSpringForces(displacements, forces);
        foreach (HingedBeam beam in beams) beam.AddForces(displacements, GravityFactor, forces);
        Structure.Map.Reduce(forces, resistance);
    }

    /// <summary>Factorises the trial state's tangent, plus a share of the elastic stiffness, unless that has been done.</summary>
    public IFactorisation Tangent(double damping, CancellationToken cancellation)
    {
        if (damping == factorisedDamping && !Array.Exists(beams, beam => beam.IsTangentStale)) return factor;
        springs.Values.CopyTo(tangent.Values, 0);
        if (damping != 0) Vectors.AddScaled(tangent.Values, damping, Structure.Stiffness.Values);
        Span<double> matrix = stackalloc double[BeamSpan.Size * BeamSpan.Size];
        for (int b = 0; b < beams.Length; b++)
        {
            beams[b].Tangent(matrix);
            Structure.Assembler.AddElement(tangent, b, matrix);
        }
        NegativePivots = factor.Factorise(tangent, cancellation).NegativePivots;
        factorisedDamping = damping;
        return factor;
    }

    /// <summary>The share of the way from the committed state to these unknowns at which another hinge yields; 1 if none does.</summary>
    public double ShareToYield(ReadOnlySpan<double> unknowns)
    {
        Displace(unknowns);
        double share = 1;
        foreach (HingedBeam beam in beams) share = Math.Min(share, beam.ShareToYield(displacements));
        return share;
    }

    /// <summary>The share of the trial step at which a hinge reaches its limit; 1 if none passes it.</summary>
    public double ShareToLimit()
    {
        double share = 1;
        foreach (PlasticSlip slip in slips) share = Math.Min(share, slip.ShareToLimit());
        return share;
    }

    /// <summary>Lowers the strengths that the trial state calls for, each by at most a share of its fall. Returns the largest share.</summary>
    public double Weaken(double most)
    {
        double largest = 0;
        foreach (PlasticSlip slip in slips) largest = Math.Max(largest, slip.Weaken(most));
        return largest;
    }

    /// <param name="report">Told the member, the slip and the event, for each thing that has happened for the first time.</param>
    public void Commit(Action<int, PlasticSlip, HingeEvent> report)
    {
        int member = 0;
        Action<PlasticSlip, HingeEvent> reportOfMember = (slip, happened) => report(member, slip, happened);
        foreach (HingedBeam beam in beams)
        {
            member = beam.MemberIndex;
            beam.Commit(reportOfMember);
        }
    }

    public void Revert()
    {
        foreach (HingedBeam beam in beams) beam.Revert();
    }
}
