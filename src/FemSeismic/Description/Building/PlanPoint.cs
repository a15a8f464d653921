namespace FemSeismic;

/// <summary>A position in plan, in m. In a file: [x, y], or x alone in a 2D model.</summary>
/// <param name="X">Along X.</param>
/// <param name="Y">Along Y; 0 in a 2D model.</param>
public readonly record struct PlanPoint(double X, double Y);
