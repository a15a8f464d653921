using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

public class BeamSpanTests
{
    private const double L = 4;

    // Przemieniecki, Theory of Matrix Structural Analysis (1968), §5.6, with φ = 12EI/(GAv·L²).
    [Fact]
    public void Stiffness_is_that_of_the_Timoshenko_beam()
    {
        var span = new BeamSpan(Timoshenko, L, default, default);
        double K(int i, int j) => span.Stiffness[12 * i + j];
        double phiY = 12 * EIy / (GAv * L * L), phiZ = 12 * EIz / (GAv * L * L);

        Near.Relative(EA / L, K(0, 0));
        Near.Relative(-GJ / L, K(3, 9));
        Near.Relative(12 * EIy / (L * L * L * (1 + phiY)), K(2, 2));
        Near.Relative(-6 * EIy / (L * L * (1 + phiY)), K(2, 4));
        Near.Relative((4 + phiY) * EIy / (L * (1 + phiY)), K(10, 10));
        Near.Relative((2 - phiY) * EIy / (L * (1 + phiY)), K(4, 10));
        Near.Relative(6 * EIz / (L * L * (1 + phiZ)), K(1, 5));
        Near.Relative((2 - phiZ) * EIz / (L * (1 + phiZ)), K(11, 5));
    }

    // Closed form: 3EI/L³ with one pin, and nothing at all with two.
    [Fact]
    public void Releases_leave_exact_zeros()
    {
        Near.Relative(3 * EIy / (L * L * L), new BeamSpan(Euler, L, FreedomSet.Of(My), default).Stiffness[12 * 2 + 2]);
        Assert.Equal(0, new BeamSpan(Timoshenko, L, FreedomSet.Of(My), FreedomSet.Of(My)).Stiffness[12 * 2 + 2]);
    }

    [Theory]
    [MemberData(nameof(RandomFrames.Seeds), MemberType = typeof(RandomFrames))]
    public void A_rigid_motion_strains_no_element(int seed)
    {
        var random = new RandomFrames(seed);
        var mesh = new Mesh(random.Model());
        var motion = new Vec6(random.Vector(1), random.Vector(1));
        double[] matrix = new double[144];
        foreach (IElement element in mesh.Elements)
        {
            element.Stiffness(matrix);
            double[] forces = new double[12];
            SmallMatrix.MultiplyAdd(matrix, [.. element.Nodes.SelectMany(node => motion.MotionAt(mesh.Positions[node]).ToArray())], forces);
            Assert.Equal(0, Vectors.LargestMagnitude(forces), 1e-12 * Vectors.LargestMagnitude(matrix));
        }
    }

    // Closed form: resolve the load along the principal axes, here at 45°, with rigidities EI ± EIyz.
    [Fact]
    public void An_unsymmetric_cantilever_deflects_sideways_too()
    {
        const double EI = 6e4, EIyz = -2e4;
        Model model = Chain(new(EA, GJ, EI, EI) { BendingYZ = EIyz }, Node(0, 0, Fixed), Node(L, 0)) with { IsPlane = false };
        Vec6 tip = model.Solve(new() { Nodal = [(1, Force(z: 10))] }).Displacement(1);

        double alongDiagonal = 10 * L * L * L / (3 * (EI + EIyz)), acrossDiagonal = 10 * L * L * L / (3 * (EI - EIyz));
        Near.Relative((alongDiagonal + acrossDiagonal) / 2, tip[2]);
        Near.Relative((alongDiagonal - acrossDiagonal) / 2, tip[1]);
    }
}
