namespace FemSeismic.Results;

/// <summary>A displacement in global axes.</summary>
/// <param name="Ux">Along X, in m.</param>
/// <param name="Uy">Along Y, in m.</param>
/// <param name="Uz">Along Z, in m.</param>
/// <param name="Rx">About X, in rad.</param>
/// <param name="Ry">About Y, in rad.</param>
/// <param name="Rz">About Z, in rad.</param>
public readonly record struct Displacement(double Ux, double Uy, double Uz, double Rx, double Ry, double Rz);

/// <summary>What the ground exerts on the structure, in global axes.</summary>
/// <param name="Fx">Along X, in kN.</param>
/// <param name="Fy">Along Y, in kN.</param>
/// <param name="Fz">Along Z, in kN.</param>
/// <param name="Mx">About X, in kN·m.</param>
/// <param name="My">About Y, in kN·m.</param>
/// <param name="Mz">About Z, in kN·m.</param>
public readonly record struct Reaction(double Fx, double Fy, double Fz, double Mx, double My, double Mz);

/// <summary>The internal forces at a section, in the member's local axes.</summary>
/// <param name="N">The axial force in kN, positive in tension.</param>
/// <param name="Vy">dMz/dx, in kN.</param>
/// <param name="Vz">dMy/dx, in kN.</param>
/// <param name="T">The torque in kN·m, right-handed on the face that looks along +x.</param>
/// <param name="My">In kN·m, positive when it stretches the −z side.</param>
/// <param name="Mz">In kN·m, positive when it stretches the −y side.</param>
public readonly record struct SectionForces(double N, double Vy, double Vz, double T, double My, double Mz);

/// <summary>One value for each global axis.</summary>
/// <param name="X">Along X.</param>
/// <param name="Y">Along Y.</param>
/// <param name="Z">Along Z.</param>
public readonly record struct ByDirection(double X, double Y, double Z);
