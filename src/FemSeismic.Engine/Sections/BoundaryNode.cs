namespace FemSeismic.Engine.Sections;

/// <summary>A collocation point, with its outward normal and the length of boundary that it stands for.</summary>
internal readonly record struct BoundaryNode((double Y, double Z) Point, (double Y, double Z) Normal, double Weight);
