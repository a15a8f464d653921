using System.ComponentModel;

namespace FemSeismic.IO.Meshes;

// These keys belong to the file and not to the library, so the schema takes their help from attributes.
[Description("A Gmsh mesh, whose triangles and quadrilaterals become shells. A physical group is given by its name or its number.")]
internal sealed record MeshEntry
{
    [Description("An ASCII file of MSH version 2.2 or 4.1, from the model's folder.")]
    public required string File { get; init; }

    [Description("The length of the mesh's unit, in m. Default: 1.")]
    [Measure(Measure.Length)]
    public double Scale { get; init; } = 1;

    [Description("The global axes along which the mesh's x and y run. Default: XY; XZ in a 2D model.")]
    public MeshPlane? Plane { get; init; }

    [Description("Where the mesh's origin lies in the model.")]
    public Point Origin { get; init; }

    [Description("The plate section of the elements that sections leaves out.")]
    public string? Section { get; init; }

    [Description("Plate sections, by group of surfaces.")]
    public IdTable<string> Sections { get; init; } = [];

    [Description("The moduli of Winkler beds in kN/m³, by group of surfaces.")]
    [Measure(Measure.UnitWeight)]
    public IdTable<double> Subgrade { get; init; } = [];

    [Description("The restrained freedoms of every node of a group, in global axes.")]
    public IdTable<Freedoms> Supports { get; init; } = [];

    [Description("Loads on groups.")]
    public IReadOnlyList<GroupLoad> Loads { get; init; } = [];
}

internal enum MeshPlane
{
    [Description("As it is drawn.")]
    XY,

    [Description("The mesh's y is up, its x along X, and its z along −Y.")]
    XZ,

    [Description("The mesh's y is up, its x along Y, and its z along X.")]
    YZ,
}

[Description("A load on a physical group, in global axes.")]
internal sealed record GroupLoad
{
    [Description("The load case that it is added to.")]
    public required string Case { get; init; }

    [Description("The physical group.")]
    public required string Group { get; init; }

    [Description("On surfaces, along X, in kN/m².")]
    [Measure(Measure.AreaLoad)]
    public double Px { get; init; }

    [Description("On surfaces, along Y, in kN/m².")]
    [Measure(Measure.AreaLoad)]
    public double Py { get; init; }

    [Description("On surfaces, along Z, in kN/m².")]
    [Measure(Measure.AreaLoad)]
    public double Pz { get; init; }

    [Description("On surfaces, in kN/m², against the normal that Gmsh gives each element.")]
    [Measure(Measure.AreaLoad)]
    public double Pressure { get; init; }

    [Description("On curves, along X, in kN/m of curve.")]
    [Measure(Measure.LineLoad)]
    public double Wx { get; init; }

    [Description("On curves, along Y, in kN/m of curve.")]
    [Measure(Measure.LineLoad)]
    public double Wy { get; init; }

    [Description("On curves, along Z, in kN/m of curve.")]
    [Measure(Measure.LineLoad)]
    public double Wz { get; init; }

    [Description("On each point, along X, in kN.")]
    [Measure(Measure.Force)]
    public double Fx { get; init; }

    [Description("On each point, along Y, in kN.")]
    [Measure(Measure.Force)]
    public double Fy { get; init; }

    [Description("On each point, along Z, in kN.")]
    [Measure(Measure.Force)]
    public double Fz { get; init; }

    [Description("On each point, about X, in kN·m.")]
    [Measure(Measure.Moment)]
    public double Mx { get; init; }

    [Description("On each point, about Y, in kN·m.")]
    [Measure(Measure.Moment)]
    public double My { get; init; }

    [Description("On each point, about Z, in kN·m.")]
    [Measure(Measure.Moment)]
    public double Mz { get; init; }
}
