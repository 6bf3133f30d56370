using ElastoPlastic.Fitting;
using ElastoPlastic.Fitting.Models;

namespace ElastoPlastic.Cli.Project;

/// <summary>The model file that a fit is about to replace.</summary>
internal static class EarlierModel
{
    /// <summary>
    /// The model at this path; null if there is none, or if it is damaged and so has nothing to compare.
    /// </summary>
    public static Model? At(string path)
    {
        try
        {
            return File.Exists(path) ? ModelFile.Load(path) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>
    /// The earlier model if the new one differs only by rounding, so that no other processor dirties a checkout.
    /// </summary>
    public static Model Settle(Model? earlier, Model later)
    {
        static bool Near(double? a, double? b) => a == b || Math.Abs(a - b ?? 1) <= 1e-6;
        return
            earlier is not null
            && ModelChange.Between(earlier, later).IsNone
            && Near(earlier.Error?.Rms, later.Error?.Rms)
            && Near(earlier.FirstUnloading / earlier.FittedLaw.Range, later.FirstUnloading / later.FittedLaw.Range)
            && ModelWriter.Write(earlier)
                == ModelWriter.Write(
                    later with
                    {
                        FittedLaw = earlier.FittedLaw,
                        Error = earlier.Error,
                        FirstUnloading = earlier.FirstUnloading,
                    }
                )
            ? earlier
            : later;
    }
}
