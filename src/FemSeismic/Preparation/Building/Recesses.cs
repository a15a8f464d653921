using FemSeismic.Buildings;
using static System.FormattableString;
using static FemSeismic.Preparation.Conversions;

namespace FemSeismic.Preparation;

/// <summary>The niches of one wall and the thinner panels under its windows, which are described among its openings.</summary>
internal sealed class Recesses(Wall wall, MasonryModel model, ItemPath at, Findings findings)
{
    private readonly HashSet<(int Source, string Key)> refused = [];

    public bool GoesThrough(WallOpening opening) => wall.Openings[opening.Source].Thickness is null;

    public IEnumerable<(WallOpening Area, double Thickness)> Of(WallOpening opening)
    {
        Opening described = wall.Openings[opening.Source];
        if (described.Thickness is { } left) yield return (opening, left);
        if (described.Parapet is { } under) yield return (opening with { Bottom = 0, Top = opening.Bottom }, under);
    }

    /// <summary>Checks those of one storey.</summary>
    public void Review(WallOpening[] openings, double thickness)
    {
        foreach (WallOpening opening in openings)
        {
            Opening described = wall.Openings[opening.Source];
            Review(opening, "thickness", described.Thickness, thickness);
            Review(opening, "parapet", described.Parapet, thickness);
            bool IsUnder(WallOpening other) =>
                other.Bottom < opening.Bottom && WallLine.Overlap(other.Left, other.Right, opening.Left, opening.Right) > SamePlace;
            if (described.Parapet is not null && (opening.Bottom == 0 || Array.Exists(openings, IsUnder)))
                Refuse(opening, "parapet", "No whole panel lies between the floor and this opening.", "Remove parapet.");
        }
    }

    private void Review(WallOpening opening, string key, double? left, double thickness)
    {
        if (left is null) return;
        if (model != MasonryModel.Shell)
        {
            Refuse(opening, key, "An equivalent frame has no niches or thinner panels.",
                "Use masonry_model: shell; or describe the thin part as an opening.");
        }
        else if (!(left > 0 && left <= thickness))
        {
            Refuse(opening, key, Invariant($"It leaves {left:G4} m of a wall that is {thickness:G4} m thick."),
                "Give the thickness that is left, in m.");
        }
    }

    // Once for a whole row, in all its storeys.
    private void Refuse(WallOpening opening, string key, string cause, string fix)
    {
        if (refused.Add((opening.Source, key))) findings.Error(at["openings"][opening.Source][key], cause, fix);
    }
}
