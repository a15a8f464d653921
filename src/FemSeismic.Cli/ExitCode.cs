namespace FemSeismic.Cli;

/// <summary>What the process tells the script that started it.</summary>
internal enum ExitCode
{
    Success = 0,
    Bug = 1,
    WrongInput = 2,
    Unfinished = 3,
    NotSatisfied = 4,
    Interrupted = 130,
}
