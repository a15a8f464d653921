using System.Runtime.InteropServices;

namespace FemSeismic.Numerics;

/// <summary>The functions of native/cholmod_shim.c, which the build copies beside this assembly if it has been compiled.</summary>
internal static partial class CholmodLibrary
{
    public const string BuildCommand = "cmake -S native -B native/build && cmake --build native/build";
    public const int NotDefinite = 1;

    private const string Name = "femseismic_cholmod";
    private const int OutOfMemory = -2;
    private const int TooLarge = -3;

    /// <summary>Held during every call that computes: the BLAS's thread count and METIS's state belong to the whole process.</summary>
    public static Lock Gate { get; } = new();

    public static bool IsAvailable => NativeLibrary.TryLoad(Name, typeof(CholmodLibrary).Assembly, null, out _);

    /// <summary>OpenBLAS's version and the kernels that it chose; null with another BLAS.</summary>
    public static string? Blas => Marshal.PtrToStringUTF8(DescribeBlas());

    /// <summary>Throws if a status is an error, and otherwise returns it.</summary>
    public static int Require(int status) => status switch
    {
        >= 0 => status,
        OutOfMemory or TooLarge => throw new InsufficientMemoryException("CHOLMOD ran out of memory."),
        _ => throw new InvalidOperationException(FormattableString.Invariant($"CHOLMOD failed with status {status}.")),
    };

    [LibraryImport(Name, EntryPoint = "fs_analyse")]
    public static partial int Analyse(int size, ReadOnlySpan<int> starts, ReadOnlySpan<int> rows, out CholmodHandle analysis,
        Span<int> unknowns, out long entries, out double operations, out long bytes);

    [LibraryImport(Name, EntryPoint = "fs_create_factorisation")]
    public static partial int CreateFactorisation(CholmodHandle analysis, out CholmodHandle factorisation);

    [LibraryImport(Name, EntryPoint = "fs_factorise")]
    public static partial int Factorise(
        CholmodHandle factorisation, CholmodHandle analysis, ReadOnlySpan<double> values, int threads, Span<double> pivots);

    [LibraryImport(Name, EntryPoint = "fs_substitute")]
    public static partial int Substitute(
        CholmodHandle factorisation, [MarshalAs(UnmanagedType.Bool)] bool transposed, Span<double> columns, int count, int threads);

    [LibraryImport(Name, EntryPoint = "fs_free")]
    public static partial void Free(nint handle);

    /// <summary>How many handles are in use, or were freed with some of their memory left behind.</summary>
    [LibraryImport(Name, EntryPoint = "fs_unreleased")]
    public static partial int Unreleased();

    [LibraryImport(Name, EntryPoint = "fs_blas")]
    private static partial nint DescribeBlas();
}
