using FemSeismic.Results;

namespace FemSeismic.IO.Results;

/// <summary>Writes displacements, reactions and member end forces into the summary, one node or member to a line.</summary>
internal static class ResponseJson
{
    public static void Write(JsonLayout json, Response response)
    {
        using (json.Leaf("reaction_sum"))
        {
            json.Write("fx", response.ReactionSum.X);
            json.Write("fy", response.ReactionSum.Y);
            json.Write("fz", response.ReactionSum.Z);
        }
        Write(json, "displacements", response.Displacements);
        Write(json, "reactions", response.Reactions);
        using (json.Object("members"))
        {
            foreach (var (id, member) in response.Members)
            {
                using var entry = json.Leaf(id);
                Write(json, "start", member.Start);
                Write(json, "end", member.End);
            }
        }
        Write(json, "links", response.Links);
    }

    public static void Write(JsonLayout json, string key, IdTable<Displacement> displacements)
    {
        using var scope = json.Object(key);
        foreach (var (node, u) in displacements)
        {
            using var entry = json.Leaf(node);
            json.Write("ux", u.Ux);
            json.Write("uy", u.Uy);
            json.Write("uz", u.Uz);
            json.Write("rx", u.Rx);
            json.Write("ry", u.Ry);
            json.Write("rz", u.Rz);
        }
    }

    private static void Write(JsonLayout json, string key, IdTable<Reaction> reactions)
    {
        using var scope = json.Object(key);
        foreach (var (id, r) in reactions)
        {
            using var entry = json.Leaf(id);
            json.Write("fx", r.Fx);
            json.Write("fy", r.Fy);
            json.Write("fz", r.Fz);
            json.Write("mx", r.Mx);
            json.Write("my", r.My);
            json.Write("mz", r.Mz);
        }
    }

    private static void Write(JsonLayout json, string key, SectionForces forces)
    {
        using var scope = json.Leaf(key);
        json.Write("N", forces.N);
        json.Write("Vy", forces.Vy);
        json.Write("Vz", forces.Vz);
        json.Write("T", forces.T);
        json.Write("My", forces.My);
        json.Write("Mz", forces.Mz);
    }
}
