namespace FemSeismic.Reports.Graphics;

/// <summary>An upright rectangle on a canvas, by its upper left and lower right corners.</summary>
internal sealed record Box(Pixel First, Pixel Last)
{
    public double Width => Last.X - First.X;

    public double Height => Last.Y - First.Y;

    public Pixel[] Outline => [First, At(1, 0), Last, At(0, 1), First];

    /// <summary>The point at these shares of the width and the height.</summary>
    public Pixel At(double right, double down) => First.Shifted(right * Width, down * Height);
}
