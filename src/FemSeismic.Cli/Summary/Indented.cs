using Spectre.Console.Rendering;

namespace FemSeismic.Cli.Summary;

/// <summary>A block beside a margin. Unlike Spectre's Padder, it leaves no spaces at the ends of the lines.</summary>
/// <param name="margin">Starts the first line; the others start with as many spaces.</param>
internal sealed class Indented(IRenderable block, string margin) : Renderable
{
    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        foreach (var (index, line) in Segment.SplitLines(block.Render(options, maxWidth - margin.Length)).Index())
        {
            int last = line.FindLastIndex(segment => !string.IsNullOrWhiteSpace(segment.Text));
            if (last >= 0) yield return index == 0 ? new(margin) : Segment.Padding(margin.Length);
            for (int i = 0; i <= last; i++) yield return line[i];
            yield return Segment.LineBreak;
        }
    }
}
