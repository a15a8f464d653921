using System.Runtime.InteropServices;

namespace FemSeismic.Cli.Terminal;

/// <summary>Turns Ctrl-C and SIGTERM into a cancellation, so that the run can tidy up. A second signal ends the process at once.</summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration ctrlC;
    private readonly PosixSignalRegistration terminate;

    public Interrupt()
    {
        ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
    }

    public CancellationToken Token => source.Token;

    // The source is left undisposed: it holds no timer, and a signal may still be on its way to it.
    public void Dispose()
    {
        ctrlC.Dispose();
        terminate.Dispose();
    }

    private void Cancel(PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        source.Cancel();
    }
}
