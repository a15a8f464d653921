namespace FemSeismic.Numerics;

/// <summary>What the pivots say about a matrix.</summary>
/// <param name="NegativePivots">Equal to the number of negative eigenvalues. A pivot that vanishes counts as positive.</param>
/// <param name="WeakestUnknown">Where the ratio is least, in the caller's numbering; −1 if there are no unknowns.</param>
/// <param name="WeakestRatio">The least |pivot| / |diagonal entry|; 0 for a zero diagonal entry or a pivot that is not finite.</param>
internal readonly record struct PivotReport(int NegativePivots, int WeakestUnknown, double WeakestRatio);
