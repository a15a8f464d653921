using FemSeismic.Reports.Document;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

/// <summary>The extreme displacements and forces of a response, and where they are.</summary>
internal static class Extremes
{
    private const string Axes = "Displacements are of nodes, in global axes; forces are in local axes. What is zero is left out.";

    private const string ShellAxes =
        " A shell's values are at its centre, in its local axes, so they miss a peak at its edge; σ and τ are on either face.";

    public static List<Block> Signed(Response least, Response greatest)
    {
        Range[] low = Scan(least), high = ReferenceEquals(least, greatest) ? low : Scan(greatest);
        var rows = Rows(low, high, (i, format) =>
            [format(low[i].Least), low[i].WhereLeast, format(high[i].Greatest), high[i].WhereGreatest]);
        if (rows.Count == 0) return [];
        return
        [
            new Table("Extreme values",
                [Column.Text("Quantity"), new("Least"), Column.Text("Where"), new("Greatest"), Column.Text("Where")], rows),
            new Note($"{Axes} N is positive in tension, and My when it stretches the −z side.{NoteOn(least)}"),
            .. ReferenceEquals(least, greatest)
                ? CutBlocks.Forces("Forces across cuts", least)
                : [.. CutBlocks.Forces("Least forces across cuts", least), .. CutBlocks.Forces("Greatest forces across cuts", greatest)],
        ];
    }

    /// <summary>For a seismic response, whose sign means nothing.</summary>
    public static List<Block> Unsigned(string caption, Response response)
    {
        var ranges = Scan(response);
        var rows = Rows(ranges, ranges, (i, format) =>
            [format(ranges[i].Size), ranges[i].Greatest >= -ranges[i].Least ? ranges[i].WhereGreatest : ranges[i].WhereLeast]);
        if (rows.Count == 0) return [];
        return
        [
            new Table(caption, [Column.Text("Quantity"), new("Peak ±"), Column.Text("Where")], rows),
            new Note($"The earthquake alone, without gravity loads; displacements are before μd. {Axes}{NoteOn(response)}"),
            .. CutBlocks.Forces("Peak forces across cuts (±)", response, isSigned: false),
        ];
    }

    private static string NoteOn(Response response) => response.Shells.Count > 0 ? ShellAxes : "";

    private static List<Row> Rows(Range[] low, Range[] high, Func<int, Func<double, string>, string[]> cellsOf)
    {
        List<Row> rows = [];
        for (int i = 0; i < low.Length; i++)
        {
            double size = Math.Max(low[i].Size, high[i].Size), largestAlike = 0;
            for (int j = 0; j < low.Length; j++)
            {
                if (low[j].Owner == low[i].Owner) largestAlike = Math.Max(largestAlike, Math.Max(low[j].Size, high[j].Size));
            }
            if (size <= 1e-8 * largestAlike) continue;
            int decimals = Number.DecimalsFor(size);
            rows.Add(new([low[i].Name, .. cellsOf(i, value => Number.Fixed(value, decimals))]));
        }
        return rows;
    }

    private static Range[] Scan(Response response)
    {
        Range ux = new("ux [mm]", "node"), uy = new("uy [mm]", "node"), uz = new("uz [mm]", "node");
        foreach (var (node, motion) in response.Displacements)
        {
            ux.Take(1000 * motion.Ux, node);
            uy.Take(1000 * motion.Uy, node);
            uz.Take(1000 * motion.Uz, node);
        }
        Range n = new("N [kN]", "member"), vy = new("Vy [kN]", "member"), vz = new("Vz [kN]", "member");
        Range t = new("T [kN·m]", "member"), my = new("My [kN·m]", "member"), mz = new("Mz [kN·m]", "member");
        void Take(SectionForces forces, string member)
        {
            n.Take(forces.N, member);
            vy.Take(forces.Vy, member);
            vz.Take(forces.Vz, member);
            t.Take(forces.T, member);
            my.Take(forces.My, member);
            mz.Take(forces.Mz, member);
        }
        foreach (var (id, member) in response.Members)
        {
            Take(member.Start, id);
            Take(member.End, id);
            for (int i = 0; i < member.Stations.Count; i++) Take(member.Stations[i].Forces, id);
        }
        return [ux, uy, uz, n, vy, vz, t, my, mz, .. ScanShells(response.Shells)];
    }

    private static Range[] ScanShells(IdTable<ShellResponse> shells)
    {
        Range[] ranges = Array.ConvertAll(
        [
            "Nx [kN/m]", "Ny [kN/m]", "Nxy [kN/m]", "Mx [kN·m/m]", "My [kN·m/m]", "Mxy [kN·m/m]", "Vx [kN/m]", "Vy [kN/m]",
            "σx [MPa]", "σy [MPa]", "τxy [MPa]",
        ], name => new Range(name, "shell"));
        void Take(int first, PlaneTensor tensor, string shell)
        {
            ranges[first].Take(tensor.X, shell);
            ranges[first + 1].Take(tensor.Y, shell);
            ranges[first + 2].Take(tensor.XY, shell);
        }
        foreach (var (id, shell) in shells)
        {
            Take(0, shell.Membrane, id);
            Take(3, shell.Moment, id);
            ranges[6].Take(shell.Vx, id);
            ranges[7].Take(shell.Vy, id);
            Take(8, shell.Top, id);
            Take(8, shell.Bottom, id);
        }
        return ranges;
    }

    private sealed class Range(string name, string owner)
    {
        private string? atLeast, atGreatest;

        public string Name => name;

        public string Owner => owner;

        public double Least { get; private set; }

        public double Greatest { get; private set; }

        public double Size => Math.Max(Math.Abs(Least), Math.Abs(Greatest));

        public string WhereLeast => $"{owner} {atLeast}";

        public string WhereGreatest => $"{owner} {atGreatest}";

        public void Take(double value, string id)
        {
            if (atLeast is null || value < Least) (Least, atLeast) = (value, id);
            if (atGreatest is null || value > Greatest) (Greatest, atGreatest) = (value, id);
        }
    }
}
