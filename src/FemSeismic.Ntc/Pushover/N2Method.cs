using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>Demand, capacity and safety index from a capacity curve (Circolare 2019 §C7.3.4.2 method A, §C8.3).</summary>
internal static class N2Method
{
    /// <summary>Assesses every limit state for which the site has a spectrum.</summary>
    /// <param name="mass">m*, t.</param>
    public static N2Result Assess(ForceCurve curve, double gamma, double mass, SeismicSite site, N2Options options)
    {
        double loss = N2Options.StrengthLoss(options.Rules), codeSecant = N2Options.DefaultSecant(options.Rules);
        var usable = curve.UpToLoss(loss);
        var oscillator = EquivalentOscillator.Fit(usable, gamma, mass, options.Secant ?? codeSecant);
        bool lossReached = usable.End.Force <= (1 - loss + 1e-9) * usable.Peak;

        List<string> assumptions = [];
        if (!lossReached)
            assumptions.Add(Invariant($"The curve never loses {100 * loss:F0}% of its peak, so its last point is the ultimate one."));
        if (curve.Peak > usable.Peak)
            assumptions.Add(Invariant($"The strength that the curve regains after first losing {100 * loss:F0}% is not counted."));
        if (options.Secant is { } secant && secant != codeSecant)
            assumptions.Add(Invariant($"The elastic branch meets the curve at {secant:G3} of its peak; the code says {codeSecant:G3}."));
        if (oscillator.Area * gamma * gamma < usable.Area * (1 - 1e-6))
            assumptions.Add("No bilinear of that stiffness has the curve's area; the one used has less, and yields at the peak or below.");
        if (oscillator.Period > ResponseSpectrum.LongestFundamentalPeriod)
            assumptions.Add(Invariant($"T* is {oscillator.Period:G3} s, and the code's acceleration spectrum is meant for up to 4 s."));

        var capacities = DisplacementCapacities.Of(usable, oscillator, options);
        List<N2Verdict> verdicts = [];
        Dictionary<LimitState, string> notAssessed = [];
        foreach (var state in site.Spectra.Keys)
        {
            if (capacities.TryGetValue(state, out var capacity))
            {
                assumptions.Add($"The {state} capacity is {capacity.Rule}.");
                verdicts.Add(Judge(oscillator, site, state, capacity.Displacement, options, assumptions));
            }
            else
            {
                notAssessed[state] = options.StaysElastic
                    ? "Nothing yields along the curve, so the ultimate capacity is not known: give hinges, or a further target."
                    : $"The curve's ultimate point stands for SLV, so the capacity at {state} is not known.";
            }
        }
        foreach (var state in Enum.GetValues<LimitState>().Except(site.Spectra.Keys))
            notAssessed[state] = "The site's hazard gives no spectrum for these limit states, so they were not checked.";
        return new(oscillator, lossReached, verdicts, notAssessed, assumptions);
    }

    private static N2Verdict Judge(EquivalentOscillator oscillator, SeismicSite site, LimitState state, double capacity,
        N2Options options, List<string> assumptions)
    {
        var spectrum = site.SpectrumOf(state);
        double? limit = options.StrengthRatioLimit(state);
        double Margin(ResponseSpectrum trial) => Math.Min(oscillator.ScaleReaching(trial, capacity / oscillator.Gamma),
            limit / oscillator.StrengthRatio(trial) ?? double.PositiveInfinity);

        var check = DisplacementCheck(oscillator, spectrum, state, capacity, options);
        // The check and the margin are one inequality written twice; round-off must not set them apart.
        double zeta = check.Satisfied ? Math.Max(Margin(spectrum), 1) : Math.Min(Margin(spectrum), Math.BitDecrement(1));
        var returnPeriod = site.ReturnPeriodOf(zeta * spectrum.Pga);

        if (options.Search == CapacitySearch.ReturnPeriod)
        {
            (returnPeriod, double pga) = site.FirstExceeding(Margin, check.Satisfied ? site.ReturnPeriod(state) : site.Hazard.Shortest);
            if (pga >= spectrum.Pga == check.Satisfied) zeta = pga / spectrum.Pga;
            else assumptions.Add($"At {state} ag·S does not grow with the return period, so ζE comes from scaling the spectrum.");
            if (returnPeriod.Basis != ReturnPeriodBasis.Interpolated)
                assumptions.Add($"The {state} capacity lies outside the hazard data, so the nearest spectrum is scaled to reach it.");
        }
        return new(state, check.Demand.Value, capacity, oscillator.StrengthRatio(spectrum), limit, spectrum.Pga, zeta * spectrum.Pga,
            returnPeriod, zeta, check);
    }

    private static Check DisplacementCheck(EquivalentOscillator oscillator, ResponseSpectrum spectrum, LimitState state, double capacity,
        N2Options options)
    {
        double q = oscillator.StrengthRatio(spectrum), demand = oscillator.Demand(spectrum);
        List<Quantity> steps =
        [
            new("Γ", oscillator.Gamma), new("m*", oscillator.Mass, "t"), new("k*", oscillator.Stiffness, "kN/m"),
            new("F*y", oscillator.YieldForce, "kN"), new("T*", oscillator.Period, "s"), new("TC", spectrum.TC, "s"),
            new("Se(T*)", spectrum.Elastic(oscillator.Period), "g"), new("q*", q),
            new("d*e", spectrum.Displacement(oscillator.Period), "m"), new("d*max", demand, "m"),
        ];
        string formula = oscillator.Period >= spectrum.TC || q <= 1
            ? "dmax = Γ·d*max ≤ dC, d*max = d*e"
            : "dmax = Γ·d*max ≤ dC, d*max = (d*e/q*)·(1 + (q* − 1)·TC/T*)";

        // Demand grows with q*, so the limit on q* is a limit on displacement.
        if (options.StrengthRatioLimit(state) is { } limit)
        {
            double atLimit = oscillator.Gamma * oscillator.Demand(spectrum, limit / q);
            steps.AddRange([new("dcurve", capacity, "m"), new("q*lim", limit), new("d(q*lim)", atLimit, "m")]);
            formula += ", dC = min(dcurve, d(q*lim))";
            capacity = Math.Min(capacity, atLimit);
        }
        string clause = options.Rules == CurveRules.Masonry
            ? options.Edition.Clause("7.8.1.6")
            : options.Edition.Commentary("C7.3.4.2", "C7.3.4.1");
        return new($"displacement at {state}", clause, formula,
            new("dmax", oscillator.Gamma * demand, "m"), new("dC", capacity, "m"), steps);
    }
}
