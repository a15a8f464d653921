using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemSeismic.Engine.Sections;

/// <summary>
/// Finds harmonic functions u from their normal derivatives q, by collocation of the boundary integral equation
/// π·u − ∮u dθ = −∮q·ln r ds.
/// </summary>
internal static class NeumannProblem
{
    /// <param name="nodes">The panels' nodes, in order.</param>
    /// <param name="fluxes">For each problem, q at every node.</param>
    /// <returns>For each problem, u at every node, with a mean of zero.</returns>
    public static double[][] Solve(List<Panel> panels, BoundaryNode[] nodes, double[][] fluxes)
    {
        double perimeter = 0;
        foreach (var node in nodes) perimeter += node.Weight;
        var rows = new double[nodes.Length][];
        for (int i = 0; i < rows.Length; i++) rows[i] = Equation(i, panels, nodes, fluxes, perimeter);
        for (int k = 0; k < rows.Length; k++) Eliminate(rows, k);

        var solutions = new double[fluxes.Length][];
        for (int problem = 0; problem < solutions.Length; problem++) solutions[problem] = BackSubstitute(rows, rows.Length + problem);
        return solutions;
    }

    // The coefficients of u, then one right-hand side for each problem.
    private static double[] Equation(int at, List<Panel> panels, BoundaryNode[] nodes, double[][] fluxes, double perimeter)
    {
        var row = new double[nodes.Length + fluxes.Length];
        Span<double> angle = stackalloc double[PanelRule.HighestOrder], logarithm = stackalloc double[PanelRule.HighestOrder];
        int column = 0;
        foreach (var panel in panels)
        {
            int order = panel.Rule.Order;
            panel.Integrate(nodes[at].Point, own: at >= column && at < column + order, angle, logarithm);
            for (int j = 0; j < order; j++, column++)
            {
                row[column] = nodes[column].Weight / perimeter - angle[j]; // adding the mean of u fixes its free constant
                for (int problem = 0; problem < fluxes.Length; problem++)
                    row[nodes.Length + problem] -= logarithm[j] * fluxes[problem][column];
            }
        }
        row[at] += Math.PI;
        return row;
    }

    // One step of Gaussian elimination with partial pivoting. Loading a linear algebra library would take longer than the whole solution.
    private static void Eliminate(double[][] rows, int k)
    {
        int pivot = k;
        for (int i = k + 1; i < rows.Length; i++)
            if (Math.Abs(rows[i][k]) > Math.Abs(rows[pivot][k])) pivot = i;
        (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
        for (int i = k + 1; i < rows.Length; i++) Subtract(rows[i], rows[i][k] / rows[k][k], rows[k], k + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // a run ends before tiered compilation would optimise it
    private static void Subtract(double[] row, double factor, double[] pivotRow, int from)
    {
        int j = from;
        for (; j <= row.Length - Vector<double>.Count; j += Vector<double>.Count)
            (new Vector<double>(row, j) - factor * new Vector<double>(pivotRow, j)).CopyTo(row, j);
        for (; j < row.Length; j++) row[j] -= factor * pivotRow[j];
    }

    private static double[] BackSubstitute(double[][] rows, int rightHandSide)
    {
        var solution = new double[rows.Length];
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            double sum = rows[i][rightHandSide];
            for (int j = i + 1; j < rows.Length; j++) sum -= rows[i][j] * solution[j];
            solution[i] = sum / rows[i][i];
        }
        return solution;
    }
}
