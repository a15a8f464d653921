namespace FemSeismic.Testing;

internal static class NativeBackEnd
{
    /// <summary>Skips the test unless native/ has been built. A library that is built and does not load fails it.</summary>
    public static void Require() => Assert.SkipUnless(
        Directory.Exists(Repository.PathOf("native/build"))
            && Directory.GetFiles(Repository.PathOf("native/build"), "libfemseismic_cholmod.*").Length > 0,
        "The CHOLMOD library in native/ is not built: see docs/solver.md.");
}
