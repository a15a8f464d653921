namespace FemSeismic.Ntc.Tests;

/// <summary>Sites whose spectra have been published.</summary>
internal static class PublishedSites
{
    /// <summary>Catania, from published NTC 2008 design example B, an eight-storey inverted-V frame.</summary>
    public static HazardCurve Catania => new(
    [
        (30, new(0.063, 2.553, 0.245)), (50, new(0.077, 2.547, 0.263)), (72, new(0.089, 2.517, 0.277)),
        (101, new(0.103, 2.514, 0.285)), (140, new(0.119, 2.464, 0.294)), (201, new(0.140, 2.464, 0.313)),
        (475, new(0.207, 2.459, 0.358)), (975, new(0.284, 2.426, 0.442)), (2475, new(0.443, 2.380, 0.530)),
    ]);

    /// <summary>From a 2022 calculation report on a two-storey masonry building in Sarezzo: VN = 50, class III, soil C.</summary>
    public static SeismicSite Sarezzo => SeismicSite.ByLimitState(
        new Dictionary<LimitState, HazardParameters>
        {
            [LimitState.SLO] = new(0.0496, 2.426, 0.226),
            [LimitState.SLD] = new(0.0643, 2.429, 0.250),
            [LimitState.SLV] = new(0.1629, 2.440, 0.286),
            [LimitState.SLC] = new(0.2064, 2.466, 0.294),
        },
        75, SoilClass.C, Topography.T1);

    public static ResponseSpectrum OnSoilC(double ag, double f0, double tcStar) => new(new(ag, f0, tcStar), SoilClass.C, Topography.T1);
}
