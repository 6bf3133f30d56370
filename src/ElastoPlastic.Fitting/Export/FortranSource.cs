using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Formulas.Printers;

namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a module in free source form.</summary>
internal static class FortranSource
{
    public static IEnumerable<string> Of(LawText law) =>
        [
            law.Comment("!", $"use {law.Name}_law", $"force = {law.Name}_update(delta, dt, state, tangent, energy)"),
            .. FortranLayout.Free(
                Module(law, law.Law.StateSize, law.Update, ("tangent", Formula.Tangent), ("energy", Formula.Stored))
            ),
        ];

    /// <summary>The module <c>NAME_law</c>, whose <c>NAME_update</c> has these arguments after the state.</summary>
    public static IEnumerable<string> Module(
        LawText law,
        int stateSize,
        Routine routine,
        params (string, Variable)[] results
    ) =>
        new FortranPrinter().Module(
            $"{law.Name}_law",
            [
                ("integer", $"{law.Name}_STATE", $"{stateSize}"),
                ("real(dp)", $"{law.Name}_RANGE", FortranPrinter.Real(law.Law.Range)),
            ],
            SourceName.Update(law.Name),
            routine,
            results
        );
}
