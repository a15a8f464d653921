namespace FemSeismic.Numerics.Tests;

/// <summary>The solvers by name, since a public test cannot take the internal enumeration.</summary>
internal static class BackEnd
{
    public static TheoryData<string> Names => [.. Enum.GetNames<SolverKind>()];

    public static SolverKind Named(string name)
    {
        var kind = Enum.Parse<SolverKind>(name);
        if (kind == SolverKind.Cholmod) NativeBackEnd.Require();
        return kind;
    }
}
