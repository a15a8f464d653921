using System.Runtime.InteropServices;
using FemSeismic.Benchmarks;
using FemSeismic.Numerics;

Dictionary<string, IBenchmark> benchmarks = new()
{
    ["frame-modal"] = new ModalJob(TallFrame.Write, TallFrame.Periods, tolerance: 1e-4),
    ["small-model"] = new ModalJob(_ => Checkout.PathOf("models/braced-frame.yaml"), periods: [0.542], tolerance: 1e-3),
    ["house"] = new AssessmentJob(_ => Checkout.PathOf("validation/assessment/house.yaml")),
    ["palazzo"] = new AssessmentJob(Palazzo.Write),
    ["factorise"] = new Factorisation(SolverKind.Supernodal, runs: 9),
    ["factorise-csparse"] = new Factorisation(SolverKind.CSparse, runs: 1),
};
if (args.Except(benchmarks.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. Name any of {string.Join(", ", benchmarks.Keys)}; or none, for all.");
    return 2;
}

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, " +
    $"{Environment.ProcessorCount} processors");
DirectoryInfo scratch = Directory.CreateTempSubdirectory("femseismic-benchmarks");
try
{
    foreach (string name in args.Length > 0 ? args : [.. benchmarks.Keys])
        Console.WriteLine($"{name,-18} {benchmarks[name].Run(scratch.FullName)}");
    return 0;
}
catch (InvalidDataException wrong)
{
    Console.Error.WriteLine(wrong.Message);
    return 1;
}
finally
{
    scratch.Delete(recursive: true);
}
