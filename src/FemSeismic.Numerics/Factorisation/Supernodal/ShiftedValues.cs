namespace FemSeismic.Numerics;

/// <summary>The values of matrix − shift·other, without the memory for them.</summary>
internal readonly struct ShiftedValues(double[] matrix, double shift, double[] other)
{
    public double this[int index] => shift == 0 ? matrix[index] : matrix[index] - shift * other[index];
}
