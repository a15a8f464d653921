namespace FemSeismic.Ntc;

/// <summary>A row of the table of buckling curves.</summary>
internal enum BucklingShape
{
    RolledI,
    WeldedI,
    HotFinishedHollow,
    ColdFormedHollow,
    WeldedBox,

    /// <summary>A box with welds over half the flange's thickness, and walls stockier than 30.</summary>
    ThickWeldedBox,
    ChannelTeeOrSolid,
    Angle,
}

/// <summary>The curves for flexural buckling (NTC 2018 Tab. 4.2.VIII; NTC 2008 Tab. 4.2.VI).</summary>
internal static class BucklingCurves
{
    /// <param name="strongAxis">Whether an I section bends about the axis parallel to its flanges.</param>
    /// <param name="depthOverWidth">h/b; read for a rolled I only.</param>
    /// <param name="flangeThickness">m; read for I sections only.</param>
    public static BucklingCurve Of(BucklingShape shape, bool strongAxis, double depthOverWidth, double flangeThickness, bool s460)
    {
        bool thin = flangeThickness <= 0.040 + 1e-9;
        return shape switch
        {
            BucklingShape.RolledI when flangeThickness > 0.100 + 1e-9 => s460 ? BucklingCurve.C : BucklingCurve.D,
            BucklingShape.RolledI when depthOverWidth > 1.2 + 1e-9 && thin =>
                s460 ? BucklingCurve.A0 : strongAxis ? BucklingCurve.A : BucklingCurve.B,
            BucklingShape.RolledI => s460 ? BucklingCurve.A : strongAxis ? BucklingCurve.B : BucklingCurve.C,
            BucklingShape.WeldedI when thin => strongAxis ? BucklingCurve.B : BucklingCurve.C,
            BucklingShape.WeldedI => strongAxis ? BucklingCurve.C : BucklingCurve.D,
            BucklingShape.HotFinishedHollow => s460 ? BucklingCurve.A0 : BucklingCurve.A,
            BucklingShape.WeldedBox or BucklingShape.Angle => BucklingCurve.B,
            BucklingShape.ColdFormedHollow or BucklingShape.ThickWeldedBox or BucklingShape.ChannelTeeOrSolid => BucklingCurve.C,
            _ => throw Require.Unknown(shape),
        };
    }

    /// <summary>α.</summary>
    public static double Imperfection(BucklingCurve curve) => curve switch
    {
        BucklingCurve.A0 => 0.13,
        BucklingCurve.A => 0.21,
        BucklingCurve.B => 0.34,
        BucklingCurve.C => 0.49,
        BucklingCurve.D => 0.76,
        _ => throw Require.Unknown(curve),
    };
}
