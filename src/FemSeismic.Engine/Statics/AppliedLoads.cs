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

    /// <summary>The load on each shell; empty if none is loaded.</summary>
    public ShellLoading[] Shells { get; private init; } = [];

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
        var shells = new ShellLoading[loading.Shells.Count == 0 ? 0 : mesh.Shells.Count];
        foreach (var (shell, load) in loading.Shells) shells[shell] += load;
        return new(mesh, nodal, fixedEnd) { Settlements = settlements, Members = members, Shells = shells };
    }

    public ShellLoading OnShell(int shell) => Shells.Length == 0 ? default : Shells[shell];

    /// <summary>A beam's fixed-end forces; empty if no beam is loaded.</summary>
    public ReadOnlySpan<double> FixedEndOf(int beam) => FixedEnd.Length == 0 ? [] : FixedEnd.AsSpan(BeamSpan.Size * beam, BeamSpan.Size);

    /// <summary>The nodal vector that does the same work as all the forces.</summary>
    public double[] Equivalent()
    {
        double[] nodal = [.. Nodal];
        for (int b = 0; b < FixedEnd.Length / BeamSpan.Size; b++) Mesh.Beams[b].AddToNodes(FixedEndOf(b), nodal, -1);
        Span<double> held = stackalloc double[ShellElement.MostFreedoms];
        for (int s = 0; s < Shells.Length; s++)
        {
            Mesh.Shells[s].Forces([], Shells[s], held);
            Mesh.Shells[s].AddToNodes(held, nodal, -1);
        }
        return nodal;
    }
}
