using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace FemSeismic.IO.Syntax;

/// <summary>
/// A scanner that can be asked twice for the token ahead. YamlDotNet 18's parser does so after an anchored scalar, and its own scanner
/// then loses a token, so that {b: &amp;width 0.3, h: 0.5} would be refused.
/// </summary>
internal sealed class PeekingScanner(Scanner scanner) : IScanner
{
    public Mark CurrentPosition => scanner.CurrentPosition;

    public Token? Current => scanner.Current;

    public bool MoveNext() => scanner.MoveNext();

    public bool MoveNextWithoutConsuming() => scanner.Current is not (null or StreamEnd) || scanner.MoveNextWithoutConsuming();

    public void ConsumeCurrent() => scanner.ConsumeCurrent();
}
