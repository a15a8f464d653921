namespace FemSeismic.Engine;

/// <summary>Four-point Gauss-Legendre quadrature on 0..1, exact to degree 7.</summary>
internal static class Gauss
{
    public static ReadOnlySpan<double> Points => [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262];

    public static ReadOnlySpan<double> Weights => [0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692];
}
