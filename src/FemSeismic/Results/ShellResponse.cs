namespace FemSeismic.Results;

/// <summary>The forces and stresses at a shell's centre, in its local axes.</summary>
/// <param name="Membrane">In kN/m, positive in tension.</param>
/// <param name="Moment">In kN·m/m; X gives stress along x, and is positive where it stretches the −z face.</param>
/// <param name="Vx">The transverse shear ∂Mx/∂x + ∂Mxy/∂y, in kN/m.</param>
/// <param name="Vy">The transverse shear ∂Mxy/∂x + ∂My/∂y, in kN/m.</param>
/// <param name="Top">The stresses on the +z face, in MPa.</param>
/// <param name="Bottom">The stresses on the −z face, in MPa.</param>
public readonly record struct ShellResponse(
    PlaneTensor Membrane, PlaneTensor Moment, double Vx, double Vy, PlaneTensor Top, PlaneTensor Bottom);

/// <summary>A force, moment or stress in a shell's plane.</summary>
/// <param name="X">Along local x.</param>
/// <param name="Y">Along local y.</param>
/// <param name="XY">The shear or the twist.</param>
public readonly record struct PlaneTensor(double X, double Y, double XY);
