using FemSeismic.Results;
using static FemSeismic.IO.Results.CsvTable;

namespace FemSeismic.IO.Results;

/// <summary>The curve, bilinear, limit states and events of one or more capacity curves.</summary>
/// <param name="keys">The headings of the leading columns that tell the curves apart.</param>
internal sealed class CapacityTables(TableSource open, params string[] keys) : IDisposable
{
    private readonly CsvTable curve = open("curve", [.. keys, "displacement [m]", "base_shear [kN]"]);

    private readonly CsvTable sdof = open("sdof",
        [.. keys, "gamma", "mass [t]", "stiffness [kN/m]", "yield_force [kN]", "yield_displacement [m]", "ultimate_displacement [m]",
        "period [s]"]);

    private readonly CsvTable states = open("limit_states",
        [.. keys, "limit_state", "satisfied", "demand [m]", "capacity [m]", "q_star", "pga_demand [g]", "pga_capacity [g]",
        "return_period_capacity [years]", "zeta"]);

    private readonly CsvTable events = open("events",
        [.. keys, "member", "location", "kind", "under_gravity", "displacement [m]", "base_shear [kN]"]);

    public void Add(CapacityResult capacity, params string[] key)
    {
        for (int i = 0; i < capacity.Curve.Displacement.Count; i++)
            curve.Row(key, capacity.Curve.Displacement[i], capacity.Curve.BaseShear[i]);
        if (capacity.Sdof is { } b)
            sdof.Row(key, b.Gamma, b.Mass, b.Stiffness, b.YieldForce, b.YieldDisplacement, b.UltimateDisplacement, b.Period);
        foreach (var (name, s) in capacity.LimitStates)
        {
            states.Row([.. key, name, Cell(s.Satisfied)], s.Demand, s.Capacity, s.QStar, s.PgaDemand, s.PgaCapacity,
                s.ReturnPeriodCapacity ?? Empty, s.Zeta);
        }
        foreach (var e in (capacity as PushoverResult)?.Events ?? [])
            events.Row([.. key, e.Member, e.Location, e.Kind, Cell(e.UnderGravity)], e.Displacement, e.BaseShear);
    }

    public void Dispose()
    {
        curve.Dispose();
        sdof.Dispose();
        states.Dispose();
        events.Dispose();
    }
}
