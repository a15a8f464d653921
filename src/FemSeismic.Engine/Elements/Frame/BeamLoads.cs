namespace FemSeismic.Engine;

/// <summary>What the loads along a member do to one of its elements.</summary>
/// <remarks>A load concentrated on the boundary between two elements belongs to the second; at an end of the flexible part, to
/// the joint.</remarks>
internal static class BeamLoads
{
    /// <summary>The local end forces with both joints held still.</summary>
    public static void FixedEndForces(this BeamElement beam, MemberLoading loads, Span<double> forces)
    {
        beam.Span.Close(beam.Walk(default, beam.To, loads), forces);
        beam.Span.Settle(stackalloc double[BeamSpan.Size], forces);
    }

    /// <summary>The local loads that the rigid ends take straight to the joints.</summary>
    public static void RigidEndLoads(this BeamElement beam, MemberLoading loads, Span<double> forces)
    {
        (beam.IsFirst ? loads.Resultant(0, beam.From, beam.From) : default).WriteAt(forces, 0);
        (beam.IsLast ? loads.Resultant(beam.To, beam.Member.Length, beam.To) : default).WriteAt(forces, 1);
    }

    /// <summary>The local sum of the forces that load the span itself.</summary>
    public static Vec3 SpanLoad(this BeamElement beam, MemberLoading loads) =>
        (loads.Resultant(beam.From, beam.To, beam.From) - loads.PointAt(beam.To)
            - (beam.IsFirst ? loads.PointAt(beam.From) : default)).Linear;

    /// <summary>The state just inside the span's start, past any release, for these local displacements of the joints.</summary>
    public static BeamState StartState(this BeamElement beam, ReadOnlySpan<double> joints, MemberLoading loads)
    {
        Span<double> displacements = stackalloc double[BeamSpan.Size];
        Span<double> forces = stackalloc double[BeamSpan.Size];
        joints.CopyTo(displacements);
        if (loads != MemberLoading.None) beam.Span.Close(beam.Walk(default, beam.To, loads), forces);
        beam.Span.Settle(displacements, forces);
        return new(Vec6.At(displacements, 0), -Vec6.At(forces, 0));
    }

    /// <summary>Carries a state from the span's start to just before a place on the member's axis.</summary>
    public static BeamState Walk(this BeamElement beam, BeamState state, double to, MemberLoading loads)
    {
        for (double x = beam.From; x < to;)
        {
            if (x > beam.From || !beam.IsFirst) state = state with { Force = state.Force - loads.PointAt(x) };
            double next = loads.NextBreak(x, to);
            var (load, slope) = loads.SpreadAfter(x);
            state = beam.Span.Rigidity.Advance(state, next - x, load, slope, loads.Strain);
            x = next;
        }
        return state;
    }
}
