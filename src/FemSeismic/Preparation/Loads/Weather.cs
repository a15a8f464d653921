using FemSeismic.Engine;
using FemSeismic.Ntc;
using static System.FormattableString;

namespace FemSeismic.Preparation;

/// <summary>
/// The site's snow and wind as uniform loads on members, in global axes and kN/m. Each is zero where the input has errors.
/// </summary>
internal sealed class Weather(Project project, IReadOnlyList<ModelNode> nodes, Findings findings)
{
    /// <summary>In kN/m² of plan.</summary>
    public static double SnowOnPlan(Project project, double pitch, double? mu, ItemPath at, Findings findings)
    {
        if (project.Site is not { Snow: { } snow, Altitude: { } altitude })
        {
            findings.Error(at, "The site's snow is not known.", "Give site.altitude and site.snow.", new ItemPath("site"));
            return 0;
        }
        return findings.Try(at, () =>
        {
            double ground = SnowWeight.OnGround(snow.Zone, altitude), shape = mu ?? SnowWeight.ShapeCoefficient(pitch);
            double exposure = SnowWeight.ExposureCoefficient(snow.Exposure), weight = ground * shape * exposure;
            findings.Assume(
                Invariant($"Snow (§3.4): qs = qsk·μ·CE = {ground:F3}·{shape:F3}·{exposure:F1} = {weight:F3} kN/m², with Ct = 1."));
            return weight;
        });
    }

    public Vec3 Snow(SnowLoad load, FrameMember member, ItemPath at)
    {
        if (!(findings.Positive(load.Width, at, "width") & findings.NotNegative(load.Mu, at, "mu"))) return default;
        double onPlan = (member.Axes.X with { Z = 0 }).Length;
        double pitch = load.Pitch ?? double.RadiansToDegrees(Math.Atan2(Math.Abs(member.Axes.X.Z), onPlan));
        return new(0, 0, -SnowOnPlan(project, pitch, load.Mu, at, findings) * load.Width * onPlan);
    }

    public Vec3 Wind(WindLoad load, ItemPath at)
    {
        if (project.Site is not { Wind: { } wind, Altitude: { } altitude })
        {
            findings.Error(at, "The site's wind is not known.", "Give site.altitude and site.wind.", new ItemPath("site"));
            return default;
        }
        Vec3 along = load.Along.ToVec();
        bool hasDirection = along.Length > 0 && (project.Dimension != 2 || along.Y == 0);
        if (!hasDirection)
        {
            findings.Error(at["along"], "This vector gives no direction in the model.",
                "Give the way that the pressure pushes, as in [1, 0, 0].");
        }
        if (!(findings.Positive(load.Width, at, "width") & findings.Finite(load.Cp, at, "cp") & hasDirection)) return default;

        // A roof may be modelled alone at its real height, and a whole building may start below z = 0.
        double height = load.Height ?? nodes.Max(node => node.Position.Z) - Math.Min(0, nodes.Min(node => node.Position.Z));
        return findings.Try(at, () =>
        {
            double kinetic = WindPressure.KineticPressure(project.Code, wind.Zone, altitude);
            double exposure = WindPressure.ExposureCoefficient(wind.Exposure, height);
            findings.Assume(
                Invariant($"Wind (§3.3) at {height:G4} m: qr·ce = {kinetic:F3}·{exposure:F3} kN/m², for 50 years, with ct = cd = 1."));
            return WindPressure.Pressure(kinetic, exposure, load.Cp) * load.Width * along.Unit();
        });
    }
}
