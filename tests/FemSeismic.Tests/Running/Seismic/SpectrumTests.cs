namespace FemSeismic.Tests.Running.Seismic;

// Expected values: the modes of the two-storey shear frame and of single oscillators, with NTC 2018 §3.2.3 and §7.3.3.1 by hand.
public class SpectrumTests
{
    private const string Oscillator = Plane + Rock + """
        nodes: {ground: [0, 0], mass: [0, 3]}
        supports: {ground: fixed, mass: ry}
        links: {spring: {nodes: [ground, mass], stiffness: {ux: 4000, uz: 40000}}}
        masses: {mass: 10}

        """;

    [Theory]
    [InlineData("q: 2", 0.5, 0.05)]
    [InlineData("q: 1", 1, 0.05)]
    [InlineData("q: 1, damping: 0.2", 0.632455532034, 0.2)]
    public void Every_storey_quantity_is_combined_from_its_own_modal_values(string settings, double eta, double damping)
    {
        DirectionResult x = Run(ShearFrame + Rock, settings).AlongX();

        double[] omega = [.. ShearFrameEigenvalues.Select(Math.Sqrt)];
        double[] Accelerations(double upper, double ordinate) =>
            [.. new[] { 1, upper }.Select(shape => shape * (1 + upper) / (1 + upper * upper) * eta * ordinate * G)];
        double[] first = Accelerations(Golden, Plateau * TC * omega[0] / Math.Tau), second = Accelerations(1 - Golden, Plateau);
        double Peak(Func<double[], double> of) => Cqc(of(first), of(second), omega[0] / omega[1], damping);
        double[] shears = [Peak(a => 10 * a.Sum()), Peak(a => 10 * a[1])];

        Series.Relative([Math.Tau / omega[0], shears[0], shears[0]], [x.Period, x.BaseShear, x.Response.Reactions["0"].Fx]);
        Series.Relative(shears, x.Storeys.Select(storey => storey.Shear));
        Series.Relative(shears, x.Storeys.Select(storey => 1000 * storey.Drift));
        Series.Relative([Peak(a => 10 * a[0]), shears[1]], x.Storeys.Select(storey => storey.Force));
        Near.Relative(Peak(a => 10 * (a[0] + 2 * a[1]) / 1000), x.Response.Displacements["2"].Ux);
    }

    // The second mode has 5.28% of the mass, so the first one's 94.72% is not enough.
    [Fact]
    public void Every_mode_with_over_five_per_cent_is_taken_and_leaving_one_out_is_a_warning()
    {
        ProjectResults byCode = Run(ShearFrame + Rock, "q: 1"), cut = Run(ShearFrame + Rock, "q: 1, modes: 1");

        Assert.Equal(2, byCode.Of<SeismicResult>().Modes!.Modes.Count);
        Assert.Empty(byCode.Warnings);
        Assert.Contains("5.3%", Assert.Single(cut.Warnings).Cause);
    }

    [Fact]
    public void Modes_that_miss_85_per_cent_of_the_mass_are_not_satisfied()
    {
        // On a stiff first storey, the first mode moves only the upper of the two masses.
        string model = ShearFrame.With("[0, 1], stiffness: {ux: 1000}", "[0, 1], stiffness: {ux: 1e8}") + Rock;

        var check = Run(model, "q: 1, modes: 1").CheckOf("direction X");

        Near.Relative(0.5, check.Capacity.Value, 1e-4);
        Assert.False(check.Satisfied);
    }

    // T = 0.099 s lies on the vertical plateau, ag·Fv/q with Fv = 1.35·F0·√ag; the vertical q is 1.5 at most.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 1.5)]
    public void The_vertical_component_has_its_own_spectrum_and_q(int q, double vertical)
    {
        SeismicResult result = Run(Oscillator, $"q: {q}, directions: [X, Z]").Of<SeismicResult>();

        double alongX = Plateau / q * 10 * G, alongZ = 0.25 * 1.35 * 2.5 * 0.5 / vertical * 10 * G;
        Series.Relative([alongX, alongZ], result.Directions.Values.Select(direction => direction.BaseShear));
        Series.Relative([alongX, alongZ], [result.Combined!.Reactions["ground"].Fx, result.Combined.Reactions["ground"].Fz]);
    }

    [Fact]
    public void The_design_ordinate_never_falls_below_a_fifth_of_ag() =>
        Near.Relative(0.2 * 0.25 * 10 * G, Run(Oscillator.With("ux: 4000", "ux: 100"), "q: 6").AlongX().BaseShear);

    [Fact]
    public void What_the_analysis_takes_for_granted_is_listed()
    {
        ProjectResults results = Run(Oscillator, "q: 3");

        Assert.Contains("capacity design", results.OmissionsOf("the structure"));
        Assert.Contains("a 2D model cannot twist", results.OmissionsOf("the structure"));
        Assert.Contains("vertical component", results.OmissionsOf("the structure"));
    }

    [Fact]
    public void A_period_beyond_the_spectrum_is_a_warning() =>
        Assert.Contains(Run(Oscillator.With("ux: 4000", "ux: 10"), "q: 1").Warnings, warning => warning.Cause.Contains("6.28 s"));

    private static ProjectResults Run(string model, string settings) =>
        Yaml.Run($"{model}analyses:\n  slv: {{type: spectrum, {settings}}}");
}
