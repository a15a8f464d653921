using System.Text;

namespace FemSeismic.IO.Tests.Curves;

public class CurveCsvTests
{
    private const string Model = """
        format: 1
        site: {soil: A, hazard: {SLV: {ag: 0.2, F0: 2.4, Tc_star: 0.3}}}
        analyses:
          a: {type: capacity_curve, curve: curve.csv, gamma: 1.2, mass: 100, rules: frame}
        """;

    // Each file holds the points (0, 0), (0.0055 m, 1250 kN) and (0.02 m, 1500.5 kN).
    [Theory]
    [InlineData("0,0\n0.0055,1250\n0.02,1500.5")]
    [InlineData("d,F\n0, 0\n5.5e-3, 1250\n0.02, 1500.5\n")]
    [InlineData("d [cm],F (N)\n0,0\n0.55,1250000\n2,1500500")]
    [InlineData("Capacità, telaio 12\" +X;;\r\n;;\r\nd [mm];F [kN];;\r\n0;0;;\r\n\r\n5,5;1250;;\r\n20;1500,5;;\r\n;;;\r\n")]
    [InlineData("sep=;\nSpostamento (cm);Taglio alla base (daN)\n0;0\n0,55;125.000\n2;150.050")]
    [InlineData("d [mm]\tF\n0\t0\n5,5\t1.250,0\n20\t1 500,5")]
    [InlineData("\"d\n[mm]\",\"F [kN]\"\n\"0\",\"0\"\n\"5,5\",\"1250\"\n\"20\",\"1500,5\"")]
    [InlineData("d_mm,F_kN\n0,0\n5.5,\"1,250.0\"\n20,\"1,500.5\"")]
    [InlineData("d;F\nmm;kN\n0;0\n5,5;1250\n20;1500,5")]
    [InlineData("# d [mm]   F [kN]\n  0   0\n  5.5   1250\n# yield\n 20   1500.5")]
    [InlineData("0 0\n0,0055 1250\n0,02 1500,5")]
    [InlineData("0;0\n-0,0055;-1250\n−0,02;-1500,5")]
    [InlineData("0;0\n0,0055;-1250\n0,02;-1500,5")]
    [InlineData("Passo;d [mm];F [kN];Nota\n0;0;0;\n1;5,5;1250;snervamento\n2;20;1500,5;")]
    [InlineData("n,displacement,base shear\n0,0,0\n1,0.0055,1250\n2,0.02,1500.5")]
    [InlineData(",d,F\n0,0,0\n1,0.0055,1250\n2,0.02,1500.5")]
    [InlineData("F [kN];d [mm]\n0;0\n1250;5,5\n1500,5;20")]
    [InlineData("Taglio;Spostamento\n0;0\n1250;0,0055\n1500,5;0,02")]
    [InlineData(";;\n;d [mm];F\n;0;0\n;5,5;1250\n;20;1500,5")]
    public void A_curve_is_read_however_it_was_saved(string csv)
    {
        CapacityCurve curve = Read(csv);

        Assert.Equal([0, 0.0055, 0.02], curve.Displacement, (a, b) => Math.Abs(a - b) < 1e-15);
        Assert.Equal([0, 1250, 1500.5], curve.BaseShear, (a, b) => Math.Abs(a - b) < 1e-10);
    }

    [Theory]
    [InlineData("d [mm];F\n0;0\n5;1.234", 3, "decimals or thousands")]
    [InlineData("d [mm]\tF\n0\t0\n5\t1,234", 3, "decimals or thousands")]
    [InlineData("d;F\n0;0\n0,1;10\n0.2;20", 4, "mixes decimal marks")]
    [InlineData("d,F\n0,0\n0,1,10\n0,2", 3, "semicolons")]
    [InlineData("d,F\n0,1,10\n0,2,20", 2, "semicolons")]
    [InlineData("0,0,0\n1,0.1,10", 1, "which columns")]
    [InlineData("step;F\n0;0\n1;10", 1, "which columns")]
    [InlineData("d [mm];F [kN];V [kN]\n0;0;0\n1;10;10", 1, "which columns")]
    [InlineData("0;0\n1250;0,0055", 2, "not believable")]
    [InlineData("d [in];F\n0;0\n1;10", 1, "'in' is not a known unit")]
    [InlineData("d [cm];F [kg]\n0;0\n1;10", 1, "kgf")]
    [InlineData("d [cm];a [g]\n0;0\n1;0,2", 1, "this is a force")]
    [InlineData("Spostamenti in cm\nd;F\n0;0\n1;10", 1, "'cm' is not in the heading")]
    [InlineData("Spostamento CM;F\n0;0\n1;10", 1, "'CM' is not in the heading")]
    [InlineData("d;F\n0;0\n0,1;#DIV/0!", 3, "'#DIV/0!' is not a number")]
    [InlineData("d;F\n0;0\n#N/D;10\n0,2;20", 3, "'#N/D' is not a number")]
    [InlineData("d;F\n0;0\n0,1;NaN", 3, "not a number")]
    [InlineData("d;F\n0;0\n0,1;\n0,2;5", 3, "base shear is missing")]
    [InlineData("d [mm];F\n1;x\n2;5", 2, "two numbers")]
    [InlineData("d [mm];F\nx;4\n2;5", 2, "two numbers")]
    [InlineData("d;F\n0;0\n0,2;10\n0,1;20", 4, "goes back")]
    [InlineData("\"d\n[mm]\";F\n\n0;0\n2;10\n1;20", 6, "goes back")]
    [InlineData("sep=\nd;F\n0;0\n0,2;10\n0,1;20", 5, "goes back")]
    [InlineData("d;F\n", 1, "no row with two numbers")]
    [InlineData("", 1, "no row with two numbers")]
    public void An_error_names_the_curves_own_file_and_line(string csv, int line, string words)
    {
        IReadOnlyList<Diagnostic> errors = Assert.Throws<InputException>(() => Read(csv)).Errors;

        ModelText.AssertOnly(errors, line, words);
        Assert.Equal("curve.csv", Path.GetFileName(errors[0].File));
    }

    [Fact]
    public void A_missing_curve_is_an_error_of_the_model() => ModelText.AssertOnly(ModelText.Errors(Model), 4, "There is no file");

    [Fact]
    public void A_curve_may_be_given_in_the_model()
    {
        string model = Model.Replace("curve.csv", "{displacement: [0, 5 mm], base_shear: [0, 100]}", StringComparison.Ordinal);
        CapacityCurve curve = ((CapacityCurveAnalysis)ModelText.Open(model).Project.Analyses["a"]).Curve;

        Assert.Equal([0, 0.005], curve.Displacement);
        Assert.Equal([0, 100], curve.BaseShear);
    }

    private static CapacityCurve Read(string csv)
    {
        Encoding encoding = csv.Contains('à') ? CodePagesEncodingProvider.Instance.GetEncoding(1252)! : Encoding.UTF8;
        ModelFile file = ModelText.Open(("model.yaml", Encoding.UTF8.GetBytes(Model)), ("curve.csv", encoding.GetBytes(csv)));
        return ((CapacityCurveAnalysis)file.Project.Analyses["a"]).Curve;
    }
}
