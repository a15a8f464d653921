using System.Globalization;
using FemSeismic.Cli.Terminal;
using FemSeismic.IO.Results;
using FemSeismic.Results;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Extensions.Logging;
using Serilog.Formatting;

namespace FemSeismic.Cli.Running;

/// <summary>run.log: the details of a run, for whoever wonders what the program did.</summary>
internal sealed class RunLog : IDisposable
{
    public const string FileName = "run.log";

    private readonly Logger log;
    private readonly SerilogLoggerProvider provider;

    public RunLog(string path, RunRequest request)
    {
        log = new LoggerConfiguration().MinimumLevel.Debug()
            .WriteTo.File(new LineFormatter(), path, fileSizeLimitBytes: null, buffered: true).CreateLogger();
        provider = new(log);
        Logger = provider.CreateLogger(ResultNames.Program);
        log.Information("{Installation:l}", CrashLog.Installation);
        log.Information("Model {Model:l}", request.Model);
        log.Information("Solver {Solver}, threads {Threads}", request.Options.Solver, request.Options.Threads);
    }

    public Microsoft.Extensions.Logging.ILogger Logger { get; }

    public void Conclude(ProjectResults results)
    {
        foreach (var warning in results.Warnings) log.Warning("{Warning:l}", warning.ToString());
        foreach (var failure in results.Failures) log.Error("{Failure:l}", failure.ToString());
        foreach (var (stage, seconds) in results.Timings) log.Information("{Stage:l} took {Seconds:F3} s", stage, seconds);
        log.Information("{Verdict:l}", Summary.Verdict.Of(results).Sentence);
    }

    public void Dispose()
    {
        provider.Dispose();
        log.Dispose();
    }

    // An output template would pass on the control characters in a user's ids.
    private sealed class LineFormatter : ITextFormatter
    {
        public void Format(LogEvent logEvent, TextWriter output)
        {
            var culture = CultureInfo.InvariantCulture;
            string time = logEvent.Timestamp.ToString("yyyy-MM-dd HH:mm:ss.fff", culture);
            output.Say($"{time} {logEvent.Level,-11} {logEvent.RenderMessage(culture)}");
            if (logEvent.Exception is not null) output.WriteLine(logEvent.Exception);
        }
    }
}
