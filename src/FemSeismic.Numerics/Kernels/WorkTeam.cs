using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace FemSeismic.Numerics;

/// <summary>
/// Runs short parallel loops one after another without allocating. The caller works too and waits only for tasks that have begun,
/// so a busy thread pool slows a loop but cannot block it.
/// </summary>
internal sealed class WorkTeam
{
    private readonly Helper[] helpers;
    private Action<int, int>? body;
    private int count;
    private int unclaimed;
    private int unfinished;
    private ExceptionDispatchInfo? failure;

    public WorkTeam(int threads)
    {
        helpers = new Helper[Math.Max(0, threads - 1)];
        for (int i = 0; i < helpers.Length; i++) helpers[i] = new(this, i + 1);
    }

    public int Size => helpers.Length + 1;

    /// <summary>Calls action(task, worker) for each task, begun in ascending order. No two running tasks have the same worker.</summary>
    public void Run(int tasks, Action<int, int> action)
    {
        if (tasks <= 1 || helpers.Length == 0)
        {
            for (int task = 0; task < tasks; task++) action(task, 0);
            return;
        }

        (body, count, unfinished, failure) = (action, tasks, tasks, null);
        Interlocked.Exchange(ref unclaimed, tasks);
        for (int i = 0; i < Math.Min(helpers.Length, tasks - 1); i++) helpers[i].Wake();
        Work(0);
        for (SpinWait wait = default; Volatile.Read(ref unfinished) > 0;) wait.SpinOnce(sleep1Threshold: -1);
        body = null;
        failure?.Throw();
    }

    private bool Work(int worker)
    {
        bool worked = false;
        for (int left; (left = Volatile.Read(ref unclaimed)) > 0;)
        {
            if (Interlocked.CompareExchange(ref unclaimed, left - 1, left) != left) continue;

            // The loop cannot end while this task is unfinished, so body and count belong to it.
            try
            {
                body!(count - left, worker);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
            Interlocked.Decrement(ref unfinished);
            worked = true;
        }
        return worked;
    }

    private sealed class Helper(WorkTeam team, int worker) : IThreadPoolWorkItem
    {
        // Waking a thread takes longer than many loops do, so a helper waits this long for the next one.
        private const double LingerSeconds = 0.5e-3;

        private int awake;

        public void Wake()
        {
            if (Interlocked.Exchange(ref awake, 1) == 0) ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        }

        public void Execute()
        {
            long idleSince = Stopwatch.GetTimestamp();
            SpinWait wait = default;
            while (Stopwatch.GetTimestamp() - idleSince < LingerSeconds * Stopwatch.Frequency)
            {
                if (team.Work(worker)) (idleSince, wait) = (Stopwatch.GetTimestamp(), default);
                else wait.SpinOnce(sleep1Threshold: -1);
            }
            Interlocked.Exchange(ref awake, 0);
            if (Volatile.Read(ref team.unclaimed) > 0) Wake();
        }
    }
}
