using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>The hazard, the ground and the reference period of a building, which together give its spectra (§3.2).</summary>
internal sealed class SeismicSite
{
    private readonly SoilClass soil;
    private readonly Topography topography;
    private readonly double heightRatio;

    private SeismicSite(HazardCurve hazard, IEnumerable<LimitState> states, double referencePeriod, SoilClass soil,
        Topography topography, double heightRatio)
    {
        (this.soil, this.topography, this.heightRatio) = (soil, topography, heightRatio);
        Hazard = hazard;
        ReferencePeriod = referencePeriod;
        Spectra = new SortedDictionary<LimitState, ResponseSpectrum>(
            states.ToDictionary(state => state, state => SpectrumAt(ReturnPeriod(state))));
    }

    public HazardCurve Hazard { get; }

    /// <summary>VR, years.</summary>
    public double ReferencePeriod { get; }

    /// <summary>The limit states whose hazard is known, from SLO to SLC.</summary>
    public IReadOnlyDictionary<LimitState, ResponseSpectrum> Spectra { get; }

    /// <summary>A site with a spectrum for just the given limit states.</summary>
    /// <param name="heightRatio">The site's height on the slope over the slope's height.</param>
    public static SeismicSite ByLimitState(IReadOnlyDictionary<LimitState, HazardParameters> hazard, double referencePeriod,
        SoilClass soil, Topography topography, double heightRatio = 1)
    {
        var curve = new HazardCurve(hazard.Select(entry => (ReturnPeriods.Of(entry.Key, referencePeriod), entry.Value)));
        return new(curve, hazard.Keys, referencePeriod, soil, topography, heightRatio);
    }

    /// <summary>A site with a spectrum for each limit state whose return period the curve covers.</summary>
    /// <param name="heightRatio">The site's height on the slope over the slope's height.</param>
    public static SeismicSite ByReturnPeriod(HazardCurve hazard, double referencePeriod, SoilClass soil, Topography topography,
        double heightRatio = 1)
    {
        var covered = Enum.GetValues<LimitState>().Where(state => hazard.Covers(ReturnPeriods.Of(state, referencePeriod)));
        return new(hazard, covered, referencePeriod, soil, topography, heightRatio);
    }

    /// <summary>TR, years.</summary>
    public double ReturnPeriod(LimitState state) => ReturnPeriods.Of(state, ReferencePeriod);

    public ResponseSpectrum SpectrumOf(LimitState state) => Spectra.GetValueOrDefault(state)
        ?? throw new ClauseRangeException($"The site has no hazard for {state}.",
            Invariant($"give ag, F0 and Tc* for {state}, or for return periods on each side of {ReturnPeriod(state):F0} years."));

    public ResponseSpectrum SpectrumAt(double returnPeriod) => new(Hazard.At(returnPeriod), soil, topography, heightRatio);

    /// <summary>The shortest return period at which ag·S reaches <paramref name="pga"/> (g).</summary>
    public ReturnPeriodEstimate ReturnPeriodOf(double pga)
    {
        Require.Positive(pga, "peak ground acceleration", "g");
        return FirstExceeding(spectrum => pga / spectrum.Pga, Hazard.Shortest).ReturnPeriod;
    }

    /// <summary>
    /// The first earthquake, from a return period upwards, that uses up a margin. Outside the data it is the nearest spectrum, scaled.
    /// </summary>
    /// <param name="margin">The factor on a spectrum that brings it to the limit sought.</param>
    public (ReturnPeriodEstimate ReturnPeriod, double Pga) FirstExceeding(Func<ResponseSpectrum, double> margin, double from)
    {
        // On soft soil Ss falls fast enough for the margin to rise again, so march before bisecting.
        const double stride = 1.02;
        double safe = Math.Clamp(from, Hazard.Shortest, Hazard.Longest);
        while (safe < Hazard.Longest && margin(SpectrumAt(safe)) >= 1)
        {
            double failed = Math.Min(safe * stride, Hazard.Longest);
            if (margin(SpectrumAt(failed)) >= 1)
            {
                safe = failed;
                continue;
            }
            while (failed - safe > 1e-12 * safe)
            {
                double middle = (safe + failed) / 2;
                if (margin(SpectrumAt(middle)) >= 1) safe = middle;
                else failed = middle;
            }
            return (new(safe, ReturnPeriodBasis.Interpolated), SpectrumAt(safe).Pga);
        }
        var nearest = SpectrumAt(safe);
        double scale = margin(nearest);
        return (ReturnPeriodEstimate.Beyond(safe, scale), scale * nearest.Pga);
    }
}
