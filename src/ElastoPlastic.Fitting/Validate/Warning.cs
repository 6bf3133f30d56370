namespace ElastoPlastic.Fitting.Validate;

/// <summary>What a warning is about. The earlier a topic stands here, the more it matters.</summary>
internal enum Topic
{
    /// <summary>Rows may be missing or misread, and then every figure is taken on the wrong data.</summary>
    Rows,

    /// <summary>The model is not what a fit usually gives, or was held against no record.</summary>
    Origin,

    /// <summary>The law misses what was measured by much.</summary>
    LargeError,

    /// <summary>A part of the range was not measured.</summary>
    Coverage,

    /// <summary>The record shows something that no law of this family follows.</summary>
    Misfit,

    /// <summary>The law misses what was measured by more than noise explains.</summary>
    Error,

    /// <summary>The error on other cycles than the fitted ones is unknown or large.</summary>
    Prediction,

    /// <summary>The reader assumed something, such as a unit.</summary>
    Reading,

    /// <summary>The fit has a limit of its own.</summary>
    Fit,

    /// <summary>A chain run is in doubt, though the law may be sound.</summary>
    Run,
}

/// <summary>One reason why a verdict is not clean.</summary>
/// <param name="Topic">What it is about.</param>
/// <param name="Text">What is wrong and what to do about it, as sentences.</param>
/// <param name="Size">Ranks it within its topic, the largest first.</param>
internal sealed record Warning(Topic Topic, string Text, double Size = 0)
{
    public static IEnumerable<Warning> Each(Topic topic, IEnumerable<string> texts) =>
        texts.Select(text => new Warning(topic, text));

    /// <summary>Each text once, starting with the one that matters most.</summary>
    public static IEnumerable<string> Ranked(IEnumerable<Warning> warnings) =>
        warnings.OrderBy(one => one.Topic).ThenByDescending(one => one.Size).Select(one => one.Text).Distinct();
}
