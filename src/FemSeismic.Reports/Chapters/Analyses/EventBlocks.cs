using FemSeismic.Reports.Damage;
using FemSeismic.Reports.Document;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

/// <summary>The order in which members yield and fail in a pushover.</summary>
internal static class EventBlocks
{
    private const int AllShownUpTo = 40, MostOfASort = 15, MostPierFailures = 40;

    public static List<Block> Of(string caption, PushoverResult pushover, Project project)
    {
        var events = pushover.Events;
        if (events.Count == 0) return [];

        // Spandrels come first and in hundreds, so each sort of event has a share of the table: piers have the most.
        int[] all = [.. Enumerable.Range(0, events.Count)];
        IEnumerable<int> First(int count, Func<PushoverEvent, bool> isOfSort) => all.Where(i => isOfSort(events[i])).Take(count);
        int[] shown = all.Length <= AllShownUpTo ? all :
        [
            .. First(MostOfASort, change => !change.IsLoss() && !change.IsOfPier(project))
                .Union(First(MostOfASort, change => !change.IsLoss() && change.IsOfPier(project)))
                .Union(First(MostOfASort, change => change.IsLoss() && !change.IsOfPier(project)))
                .Union(First(MostPierFailures, change => change.IsLoss() && change.IsOfPier(project))).Order(),
        ];
        var table = new Table(caption,
        [
            Column.Text("Member"), Column.Text("Where"), Column.Text("Event"), new("Displacement", "mm"), new("Base shear", "kN"),
            new("Order"),
        ], [.. shown.Select(i => RowOf(events[i], i + 1))]);
        if (shown.Length == all.Length) return [table];
        string part = $"Of {Number.Whole(all.Length)} events, only the first yields and the first losses of strength are shown.";
        return [table, new Note($"{part} For the rest see the CSV tables and summary.json.")];
    }

    private static Row RowOf(PushoverEvent change, int order)
    {
        string kind = change.Kind == "residual" ? "drop to a residual strength" : change.Kind;
        if (change.UnderGravity) kind += " under gravity";
        return new([change.Member, PanelStates.MechanismOf(change), kind, Number.Fixed(1000 * change.Displacement, 2),
            Number.Significant(change.BaseShear), Number.Whole(order)], change.IsLoss() ? Tone.Caution : Tone.Plain);
    }
}
