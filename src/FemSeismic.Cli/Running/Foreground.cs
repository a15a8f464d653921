using System.Diagnostics;
using FemSeismic.Cli.Terminal;

namespace FemSeismic.Cli.Running;

/// <summary>Waits for work on another thread, so that progress is shown and Ctrl-C is answered even inside a long factorisation.</summary>
internal sealed class Foreground(Streams streams, CancellationToken cancellation)
{
    private const int RedrawMilliseconds = 200;

    private readonly Stopwatch clock = Stopwatch.StartNew();

    public ProgressLine Progress { get; } = new(streams.Error, streams.ErrorIsTerminal);

    public static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>For work that only computes: on cancellation it is left behind, to end by itself or with the process.</summary>
    public T Compute<T>(string title, Func<T> work)
    {
        T result = default!;
        Wait(title, () => result = work(), cancellation);
        return result;
    }

    /// <summary>For work on files, which must have stopped before they are removed.</summary>
    public void Complete(string title, Action work) => Wait(title, work, CancellationToken.None);

    private void Wait(string title, Action work, CancellationToken abandon)
    {
        Progress.Start(title);
        Task task = Start(work);
        try
        {
            while (Task.WaitAny([task], RedrawMilliseconds, abandon) < 0) Progress.Show(clock.Elapsed);
            task.GetAwaiter().GetResult();
        }
        finally
        {
            Progress.Erase();
        }
    }
}
