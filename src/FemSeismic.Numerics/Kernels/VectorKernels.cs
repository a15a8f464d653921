using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>Operations on plain vectors whose length is a multiple of <see cref="Panel.Width"/>.</summary>
internal static unsafe class VectorKernels
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double* x, double* y, int length)
    {
        Vector<double> sum = default;
        for (int i = 0; i < length; i += Vector<double>.Count)
            sum = Vector.MultiplyAddEstimate(Vector.Load(x + i), Vector.Load(y + i), sum);
        return Vector.Sum(sum);
    }

    /// <summary>y += factor·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(double* y, double factor, double* x, int length)
    {
        var factors = new Vector<double>(factor);
        for (int i = 0; i < length; i += Vector<double>.Count)
            Vector.MultiplyAddEstimate(Vector.Load(x + i), factors, Vector.Load(y + i)).Store(y + i);
    }

    /// <summary>(x, y) becomes (cos·x + sin·y, cos·y − sin·x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rotate(double* x, double* y, double cos, double sin, int length)
    {
        for (int i = 0; i < length; i += Vector<double>.Count)
        {
            Vector<double> first = Vector.Load(x + i), second = Vector.Load(y + i);
            (first * cos + second * sin).Store(x + i);
            (second * cos - first * sin).Store(y + i);
        }
    }
}
