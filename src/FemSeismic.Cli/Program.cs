using System.Globalization;
using FemSeismic.Cli.Commands;
using FemSeismic.Cli.Terminal;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
using var console = new Utf8Console();
using var interrupt = new Interrupt();
return (int)CommandLine.Run(args, console.Streams, interrupt.Token);
