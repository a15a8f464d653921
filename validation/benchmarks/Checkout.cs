namespace FemSeismic.Benchmarks;

/// <summary>The files of the checkout, which the project file locates at build time.</summary>
internal static class Checkout
{
    public static string Command => PathOf((string)AppContext.GetData("Command")!);

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine((string)AppContext.GetData("Checkout")!, relative));
}
