using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>
/// A small symmetric eigenproblem A = S·Θ·Sᵀ, by Householder reduction and implicit QR steps with Wilkinson's shift. It yields Sᵀ·Z
/// rather than S: a convergence check needs only a few columns Z, and then costs a fraction of the whole.
/// </summary>
internal static unsafe class DenseEigenproblem
{
    private const double Epsilon = 1.2e-16;
    private const int StepsPerValue = 60;

    /// <summary>Returns the eigenvalues, descending, and overwrites Z with Sᵀ·Z: row i belongs to value i.</summary>
    /// <param name="matrix">Both triangles, by rows; destroyed. Its size is a multiple of 8.</param>
    /// <param name="tracked">Z by rows. Its width is a multiple of 8.</param>
    public static double[] Solve(double[] matrix, int size, double[] tracked, int width)
    {
        var diagonal = new double[size];
        var beside = new double[size];
        fixed (double* a = matrix, z = tracked)
        {
            Tridiagonalise(a, size, z, width, beside);
            for (int i = 0; i < size; i++) diagonal[i] = a[(long)i * size + i];
            Diagonalise(diagonal, beside, z, width);
            Sort(diagonal, z, width);
        }
        return diagonal;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tridiagonalise(double* a, int size, double* z, int width, double[] beside)
    {
        var work = new double[2 * size + width];
        fixed (double* v = work)
        {
            double* p = v + size, combination = p + size;
            for (int k = 0; k < size - 1; k++)
            {
                // The vectors are zero up to k, so each operation may start at the multiple of 8 before.
                int start = (k + 1) / Panel.Width * Panel.Width, length = size - start;
                Array.Clear(work);
                for (int i = k + 1; i < size; i++) v[i] = a[(long)k * size + i];
                double norm = Math.Sqrt(VectorKernels.Dot(v + start, v + start, length));
                if (norm < 1e-140) continue;

                beside[k] = -Math.CopySign(norm, v[k + 1]);
                v[k + 1] -= beside[k];
                double scale = 1 / Math.Sqrt(norm * Math.Abs(v[k + 1]));
                for (int i = k + 1; i < size; i++) v[i] *= scale;

                // With H = I − v·vᵀ, H·A·H = A − v·pᵀ − p·vᵀ for p = A·v − (vᵀ·A·v / 2)·v.
                for (int i = k + 1; i < size; i++) p[i] = VectorKernels.Dot(a + (long)i * size + start, v + start, length);
                VectorKernels.AddMultiple(p + start, -VectorKernels.Dot(p + start, v + start, length) / 2, v + start, length);
                for (int i = k + 1; i < size; i++)
                {
                    VectorKernels.AddMultiple(a + (long)i * size + start, -v[i], p + start, length);
                    VectorKernels.AddMultiple(a + (long)i * size + start, -p[i], v + start, length);
                    VectorKernels.AddMultiple(combination, v[i], z + (long)i * width, width);
                }
                for (int i = k + 1; i < size; i++) VectorKernels.AddMultiple(z + (long)i * width, -v[i], combination, width);
            }
        }
    }

    private static void Diagonalise(double[] diagonal, double[] beside, double* z, int width)
    {
        double norm = 0;
        for (int i = 0; i < diagonal.Length; i++) norm = Math.Max(norm, Math.Abs(diagonal[i]) + Math.Abs(beside[i]));

        int steps = 0;
        for (int last = diagonal.Length - 1; last > 0;)
        {
            int first = last;
            while (first > 0 && !IsNegligible(first - 1)) first--;
            if (first > 0) beside[first - 1] = 0;

            if (first == last) last--;
            else if (++steps <= StepsPerValue * diagonal.Length) ChaseBulge(diagonal, beside, first, last, z, width);
            else throw new EigensolverException("The projected eigenproblem did not converge.");
        }

        // Relative to its neighbours, so that small eigenvalues keep their digits.
        bool IsNegligible(int i) => Math.Abs(beside[i]) <= Epsilon * (Math.Abs(diagonal[i]) + Math.Abs(diagonal[i + 1]) + 1e-4 * norm);
    }

    private static void Sort(double[] values, double* z, int width)
    {
        for (int i = 0; i < values.Length; i++)
        {
            int largest = i;
            for (int j = i + 1; j < values.Length; j++)
                if (values[j] > values[largest]) largest = j;
            if (largest == i) continue;

            // A quarter turn swaps two rows, and an eigenvector's sign is free.
            (values[i], values[largest]) = (values[largest], values[i]);
            VectorKernels.Rotate(z + (long)i * width, z + (long)largest * width, cos: 0, sin: 1, width);
        }
    }

    private static void ChaseBulge(double[] diagonal, double[] beside, int first, int last, double* z, int width)
    {
        double half = (diagonal[last - 1] - diagonal[last]) / 2, corner = beside[last - 1];
        double shift = diagonal[last] - corner * corner / (half + Math.CopySign(Math.Sqrt(half * half + corner * corner), half));
        double x = diagonal[first] - shift, bulge = beside[first];
        for (int k = first; k < last; k++)
        {
            double radius = Math.Sqrt(x * x + bulge * bulge);
            double cos = radius > 0 ? x / radius : 1, sin = radius > 0 ? bulge / radius : 0;
            if (k > first) beside[k - 1] = radius;

            double mixed = (diagonal[k + 1] - diagonal[k]) * sin + 2 * cos * beside[k];
            diagonal[k] += sin * mixed;
            diagonal[k + 1] -= sin * mixed;
            x = beside[k] = cos * mixed - beside[k];
            if (k + 1 < last)
            {
                bulge = sin * beside[k + 1];
                beside[k + 1] *= cos;
            }
            VectorKernels.Rotate(z + (long)k * width, z + (long)(k + 1) * width, cos, sin, width);
        }
    }
}
