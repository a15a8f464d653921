namespace FemSeismic.Engine.Sections;

/// <summary>Shear areas of a chain of thin walls from the energy of Jourawski's flow q under a unit force: 1/Av = ∫q²/t ds.</summary>
internal readonly record struct ThinWalls(double ShearAreaY, double ShearAreaZ)
{
    /// <summary>A mid-line from one free edge to the other: each wall starts where the last one ended.</summary>
    public static ThinWalls Open((double Y, double Z) start, params ReadOnlySpan<((double Y, double Z) End, double Thickness)> walls)
    {
        var chain = new Wall[walls.Length];
        for (int i = 0; i < chain.Length; i++) chain[i] = new(new(i == 0 ? start : walls[i - 1].End, walls[i].End), walls[i].Thickness);
        return Of(chain, closed: false);
    }

    public static ThinWalls Closed((double Y, double Z)[] midline, double thickness) =>
        Of(Array.ConvertAll(Ring.Edges(midline), edge => new Wall(edge, thickness)), closed: true);

    private static ThinWalls Of(Wall[] walls, bool closed)
    {
        double area = 0, centreY = 0, centreZ = 0, iy = 0, iz = 0, iyz = 0;
        foreach (var (line, thickness) in walls)
        {
            double part = line.Length * thickness;
            var (y, z) = line.At(0.5);
            (area, centreY, centreZ) = (area + part, centreY + part * y, centreZ + part * z);
            iy += part * (z * z + line.Dz * line.Dz / 12);
            iz += part * (y * y + line.Dy * line.Dy / 12);
            iyz += part * (y * z + line.Dy * line.Dz / 12);
        }
        (centreY, centreZ) = (centreY / area, centreZ / area);
        (iy, iz, iyz) = (iy - area * centreZ * centreZ, iz - area * centreY * centreY, iyz - area * centreY * centreZ);
        double determinant = iy * iz - iyz * iyz;
        return new(1 / Energy(iy / determinant, -iyz / determinant), 1 / Energy(-iyz / determinant, iz / determinant));

        // The bending stress changes along the beam by a·y + b·z, so the flow is a parabola on each wall.
        double Energy(double a, double b)
        {
            double flow = 0, energy = 0, slip = 0, compliance = 0;
            foreach (var (line, thickness) in walls)
            {
                double part = line.Length * thickness, slenderness = line.Length / thickness;
                double linear = part * (a * (line.From.Y - centreY) + b * (line.From.Z - centreZ));
                double square = part * (a * line.Dy + b * line.Dz) / 2;
                energy += slenderness
                    * (flow * (flow + linear + 2 * square / 3) + linear * (linear / 3 + square / 2) + square * square / 5);
                slip += slenderness * (flow + linear / 2 + square / 3);
                compliance += slenderness;
                flow += linear + square;
            }
            return closed ? energy - slip * slip / compliance : energy; // a cell adds the constant flow that closes the cut
        }
    }

    private readonly record struct Wall(Edge Line, double Thickness);
}
