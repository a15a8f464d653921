namespace FemSeismic.Numerics;

/// <summary>The eigenpairs could not be found, or could not be proved to be the lowest.</summary>
internal sealed class EigensolverException(string message) : Exception(message);
