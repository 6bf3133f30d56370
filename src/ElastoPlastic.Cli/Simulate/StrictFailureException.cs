namespace ElastoPlastic.Cli.Simulate;

/// <summary>A warning that <c>--strict</c> has made an error. Thrown while writing, it leaves no file.</summary>
internal sealed class StrictFailureException(string message) : Exception(message);
