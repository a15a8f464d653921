namespace FemSeismic.Reports.Drawings;

/// <summary>The deflection of an unloaded slender beam in one plane. Slopes are taken over a length of 1.</summary>
internal readonly record struct Cubic(double Start, double StartSlope, double End, double EndSlope)
{
    /// <summary>A released end does not follow its node: it takes the place or slope at which the released force vanishes.</summary>
    public Cubic Freed(bool startShear, bool startMoment, bool endShear, bool endMoment)
    {
        if (startShear || endShear)
        {
            // Without shear the moment is constant, so the line is a parabola; with a pin as well it is straight.
            double slope0 = startMoment ? EndSlope : StartSlope, slope1 = endMoment ? StartSlope : EndSlope, rise = (slope0 + slope1) / 2;
            return startShear ? new(End - rise, slope0, End, slope1) : new(Start, slope0, Start + rise, slope1);
        }
        double chord = End - Start;
        if (startMoment && endMoment) return new(Start, chord, End, chord);
        if (startMoment) return this with { StartSlope = (3 * chord - EndSlope) / 2 };
        return endMoment ? this with { EndSlope = (3 * chord - StartSlope) / 2 } : this;
    }

    public double At(double share)
    {
        double rest = 1 - share;
        return rest * rest * ((1 + 2 * share) * Start + share * StartSlope) + share * share * ((1 + 2 * rest) * End - rest * EndSlope);
    }
}
