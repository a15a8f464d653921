using CsCheck;
using FemSeismic.Reports.Charts;
using FemSeismic.Reports.Graphics;

namespace FemSeismic.Reports.Tests.Charts;

public class ChartTests
{
    [Fact]
    public void Any_point_lies_in_the_plot_where_the_labels_say()
    {
        foreach (var (x, y, power) in Gen.Select(Gen.Int[-999, 999], Gen.Int[-999, 999], Gen.Int[-9, 6]).Cases(200))
        {
            var point = new Datum(x * Math.Pow(10, power), y);
            var chart = new Chart("x", "y");
            chart.Dot("point", Palette.Blue, point);
            chart.Curve("gap", new(Palette.Red), [new(double.NaN, 1)]);
            var svg = Page.Parse($"<!DOCTYPE html>{chart.Wide("").Picture.Svg}").One("svg");
            var (pixel, axes) = (svg.One(".mark").Centre(), svg.One(".axes").Lines()[0]);

            Assert.InRange(pixel.X, axes[1].X, axes[2].X);
            Assert.InRange(pixel.Y, axes[0].Y, axes[1].Y);
            Assert.Equal(point.X, svg.Read(pixel).X, 0.002 * Math.Abs(point.X));
            Assert.Equal(point.Y, svg.Read(pixel).Y, 0.002 * Math.Abs(point.Y));
        }
    }
}
