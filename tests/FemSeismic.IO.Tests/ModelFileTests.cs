using CsCheck;
using static FemSeismic.IO.Tests.ModelText;

namespace FemSeismic.IO.Tests;

public class ModelFileTests
{
    [Fact]
    public void All_errors_come_in_one_go_in_the_order_of_their_lines()
    {
        string model = PortalWith("b: 0.25, h: 0.5", "b: 0,25, h: 5 kN").Replace("modes", "mods").Replace("fixed", "held");

        Assert.Equal([(5, "sections.s.b"), (5, "sections.s.h"), (9, "supports.1"), (17, "analyses.m.mods")],
            Errors(model).Select(error => (error.Line, error.Path)));
    }

    [Fact]
    public void A_mangled_model_is_read_or_refused_but_never_crashes()
    {
        var edit = Gen.Select(Gen.Int[0, Portal.Length - 40], Gen.Int[0, 6], Gen.Char["{}[]:,-&*!|>'\"#%@?<\\\t\n 0.e"].Array[0, 3]);
        var random = new PCG(stream: 1, seed: 1);
        for (int i = 0; i < 1000; i++)
        {
            var edits = edit.Array[1, 4].Generate(random, null, out _);
            string model = edits.Aggregate(Portal, (text, e) => text.Remove(e.Item1, e.Item2).Insert(e.Item1, new string(e.Item3)));
            Exception? thrown = Record.Exception(() => Open(model).Check());
            Assert.True(thrown is null or InputException { Errors.Count: > 0 }, $"{thrown}\n{model}");
        }
    }
}
