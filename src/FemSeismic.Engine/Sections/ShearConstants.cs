namespace FemSeismic.Engine.Sections;

/// <summary>The properties that depend on the shear stresses: the torsion constant in m⁴ and the shear areas in m².</summary>
internal readonly record struct ShearConstants(double J, double ShearAreaY, double ShearAreaZ);
