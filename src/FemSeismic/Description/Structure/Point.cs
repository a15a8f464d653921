namespace FemSeismic;

/// <summary>A position or vector in global axes, in m. In a file: [x, y, z], or [x, z] in a 2D model.</summary>
/// <param name="X">Along X.</param>
/// <param name="Y">Along Y; 0 in a 2D model.</param>
/// <param name="Z">Along Z, which is up.</param>
public readonly record struct Point(double X, double Y, double Z);
