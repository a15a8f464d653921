namespace FemSeismic.Engine;

/// <summary>Loads as a mesh takes them.</summary>
/// <param name="Nodal">The nodal vector of the loads that act on the joints themselves.</param>
/// <param name="FixedEnd">Twelve local forces for each beam, with its joints held still; empty if no beam is loaded.</param>
internal sealed record AppliedLoads(Mesh Mesh, double[] Nodal, double[] FixedEnd)
{
    /// <summary>A nodal vector; null if no support moves.</summary>
    public double[]? Settlements { get; private init; }

    /// <summary>The loads along each member; null where they are inertia forces, known only through <see cref="FixedEnd"/>.</summary>
    public MemberLoading[]? Members { get; private init; }

    public static AppliedLoads Of(Mesh mesh, Loading loading)
    {
        double[] nodal = mesh.NewNodalVector();
        foreach (var (node, load) in loading.Nodal) load.AddAt(nodal, node);
        double[]? settlements = loading.Settlements.Count == 0 ? null : mesh.NewNodalVector();
        foreach (var (node, settlement) in loading.Settlements) settlement.AddAt(settlements, node);

        MemberLoading[] members = MemberLoading.ByMember(loading, mesh.Model.Members.Count);
        double[] fixedEnd = members.All(loads => loads == MemberLoading.None) ? [] : new double[BeamSpan.Size * mesh.Beams.Count];
        Span<double> onRigidEnds = stackalloc double[BeamSpan.Size];
        for (int b = 0; b < mesh.Beams.Count; b++)
        {
            BeamElement beam = mesh.Beams[b];
            MemberLoading loads = members[beam.MemberIndex];
            if (loads == MemberLoading.None) continue;
            beam.FixedEndForces(loads, fixedEnd.AsSpan(BeamSpan.Size * b, BeamSpan.Size));
            beam.RigidEndLoads(loads, onRigidEnds);
            beam.AddToNodes(onRigidEnds, nodal);
        }
        return new(mesh, nodal, fixedEnd) { Settlements = settlements, Members = members };
    }

    /// <summary>A beam's fixed-end forces; empty if no beam is loaded.</summary>
    public ReadOnlySpan<double> FixedEndOf(int beam) => FixedEnd.Length == 0 ? [] : FixedEnd.AsSpan(BeamSpan.Size * beam, BeamSpan.Size);

    /// <summary>The nodal vector that does the same work as all the forces.</summary>
    public double[] Equivalent()
    {
        double[] nodal = [.. Nodal];
        for (int b = 0; b < FixedEnd.Length / BeamSpan.Size; b++) Mesh.Beams[b].AddToNodes(FixedEndOf(b), nodal, -1);
        return nodal;
    }
}
