namespace FemSeismic.Numerics.Tests;

public class WorkTeamTests
{
    [Fact]
    public void Each_task_runs_once_and_no_worker_runs_two_at_a_time()
    {
        var team = new WorkTeam(4);
        var busy = new int[4];
        for (int tasks = 0; tasks < 300; tasks++)
        {
            var runs = new int[tasks];
            team.Run(tasks, (task, worker) =>
            {
                Assert.Equal(1, Interlocked.Increment(ref busy[worker]));
                Interlocked.Increment(ref runs[task]);
                Interlocked.Decrement(ref busy[worker]);
            });
            Assert.Equal(Enumerable.Repeat(1, tasks), runs);
        }
    }

    [Fact]
    public void A_failure_reaches_the_caller_and_the_team_works_on()
    {
        var team = new WorkTeam(3);
        int sum = 0;

        Assert.Throws<ArgumentOutOfRangeException>(() => team.Run(50, (task, _) => ArgumentOutOfRangeException.ThrowIfEqual(task, 31)));
        team.Run(10, (task, _) => Interlocked.Add(ref sum, task));
        Assert.Equal(45, sum);
    }
}
