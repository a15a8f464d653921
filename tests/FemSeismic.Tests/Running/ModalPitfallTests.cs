namespace FemSeismic.Tests.Running;

// Expected values: T = 2π·√(m/k), with k = 3EI/L³ for a cantilever, and the two-storey shear frame's closed form.
public class ModalPitfallTests
{
    private const string SixModes = "analyses: {modes: {type: modal, modes: 6}}\n";

    private static string TenElements => Plane + "supports: {0: fixed}\n" + SixModes
        + "nodes:\n" + string.Concat(Enumerable.Range(0, 11).Select(n => $"  {n}: [0, {30 * n} cm]\n"))
        + "members:\n" + string.Concat(Enumerable.Range(0, 10).Select(n => $"  {n}: {{nodes: [{n}, {n + 1}], section: R}}\n"));

    [Fact]
    public void No_mode_is_invented_when_more_are_asked_for_than_exist()
    {
        ProjectResults results = Yaml.Run(TenElements + "masses: {10: {ux: 10}}");

        Series.Relative([Period(10, 3 * StrongEI / 27)], results.Periods());
        Assert.Contains("has only 1", Assert.Single(results.Warnings).Cause);
    }

    [Fact]
    public void A_model_without_mass_is_an_error_that_says_so() =>
        Assert.Contains("no mass", Assert.Single(Yaml.Errors(TenElements)).Cause);

    // SRSS on a pair of modes at 45° would give 14.14 kN in both directions.
    [Theory]
    [InlineData(0, 2)]
    [InlineData(30, 2)]
    [InlineData(45, 2)]
    [InlineData(45, 1)]
    public void The_response_does_not_depend_on_which_modes_of_equal_period_are_picked(int roll, int modes)
    {
        ProjectResults results = Yaml.Run(Space.With("b: 0.3, h: 0.5", "b: 0.4, h: 0.4") + $$"""
            site:
              soil: A
              hazard:
                SLV: {ag: 0.8 m/s2, F0: 2.5, Tc_star: 0.6}
            nodes: {base: [0, 0, 0], top: [0, 0, 3]}
            supports: {base: fixed}
            members:
              column: {nodes: [base, top], roll: {{roll}}, section: R}
            masses:
              top: {ux: 10, uy: 10}
            analyses:
              modes: {type: modal, modes: 2}
              flat: {type: spectrum, q: 1, directions: X, modes: {{modes}}, eccentricity: 0}
            """);

        double period = Period(10, 3 * 30e6 * Math.Pow(0.4, 4) / 12 / 27);
        Series.Relative([period, period], results.Periods());
        IReadOnlyList<Mode> pair = results.Of<ModalResult>().Modes;
        Series.Relative([1, 1], [pair.Sum(mode => mode.MassRatio.X), pair.Sum(mode => mode.MassRatio.Y)]);
        // 10 t on a plateau of 0.8 × 2.5 = 2 m/s².
        Reaction reaction = results.AlongX().Response.Reactions["base"];
        Series.Absolute([20, 20, 0], [results.AlongX().BaseShear, reaction.Fx, reaction.Fy], 1e-6);
    }

    [Theory]
    [InlineData(Solver.Supernodal)]
    [InlineData(Solver.CSparse)]
    public void No_copy_of_a_repeated_mode_is_missed(Solver solver)
    {
        static string Each(string block, Func<int, string> lines) => $"{block}:\n{string.Concat(Enumerable.Range(1, 5).Select(lines))}";
        string fiveFrames = Plane + SixModes
            + Each("nodes", f => $"  a{f}: [{f}, 0]\n  b{f}: [{f}, 3]\n  c{f}: [{f}, 6]\n")
            + Each("supports", f => $"  a{f}: fixed\n  b{f}: [uz, ry]\n  c{f}: [uz, ry]\n")
            + Each("masses", f => $"  b{f}: {{ux: 10}}\n  c{f}: {{ux: 10}}\n")
            + Each("links", f => $"  lower{f}: {{stiffness: {{ux: 1000}}, nodes: [a{f}, b{f}]}}\n"
                + $"  upper{f}: {{stiffness: {{ux: 1000}}, nodes: [b{f}, c{f}]}}\n");
        var log = new RecordedLog();

        ProjectResults results = Yaml.Run(fiveFrames, new() { Solver = solver, Logger = log });

        Series.Relative([.. Enumerable.Repeat(ShearFrameEigenvalues[0], 5), ShearFrameEigenvalues[1]],
            results.Periods().Select(period => Math.Pow(Math.Tau / period, 2)));
        Assert.Contains(log.Lines, line => line.Contains("none was missed"));
    }

    [Fact]
    public void A_free_motion_is_named_and_its_singular_matrix_is_not_factorised() => Assert.Matches(
        @"\b(left|right)\b.*\bux\b", Yaml.Failure(Plane + """
            nodes: {left: [0, 0], right: [1, 0]}
            links: {spring: {nodes: [left, right], stiffness: {ux: 1000}}}
            masses: {left: {ux: 10}, right: {ux: 10}}
            analyses: {modes: {type: modal, modes: 2}}
            """));

    [Fact]
    public void Mass_on_the_supports_is_reported_and_stays_out_of_the_mass_ratios()
    {
        ProjectResults results = Yaml.Run(ShearFrame.With("masses: {", "masses: {0: {ux: 5}, ") + "analyses: {modes: {type: modal}}");

        // Effective masses 10 ± 4√5 t: 18.944 t and 1.056 t.
        ModalResult modal = results.Of<ModalResult>();
        double[] effective = [10 + 4 * Math.Sqrt(5), 10 - 4 * Math.Sqrt(5)];
        Series.Relative(effective, modal.Modes.Select(mode => Math.Pow(mode.Participation.X, 2)));
        Series.Relative(effective, modal.Modes.Select(mode => 20 * mode.MassRatio.X));
        Series.Relative([20, 25, 25 * G], [modal.TotalMass.X, modal.MassWithSupports.X, results.SeismicWeight]);
    }
}
