namespace FemSeismic.Ntc;

/// <summary>The three parameters of the hazard on flat rock, for one return period (§3.2).</summary>
internal sealed record HazardParameters
{
    // The ranges are wider than the national table's, yet refuse ag in m/s² at a strong site and values in the wrong order.
    public HazardParameters(double ag, double f0, double tcStar)
    {
        Ag = Require.Between(ag, 0.001, 1, "peak ground acceleration ag", "g");
        F0 = Require.Between(f0, 1, 5, "amplification F0");
        TcStar = Require.Between(tcStar, 0.05, 1.5, "period Tc*", "s");
    }

    /// <summary>Peak ground acceleration, g.</summary>
    public double Ag { get; }

    public double F0 { get; }

    /// <summary>The period at which the plateau ends on rock, s.</summary>
    public double TcStar { get; }
}
