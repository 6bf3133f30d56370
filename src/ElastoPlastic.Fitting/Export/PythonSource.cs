using ElastoPlastic.Fitting.Formulas.Printers;

namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a module that needs only the standard library.</summary>
internal static class PythonSource
{
    public static IEnumerable<string> Of(LawText law)
    {
        string name = law.Name;
        PythonPrinter printer = new();
        return
        [
            law.Comment("#", $"force, state, tangent, energy = {name}_update(delta, dt, state)"),
            "",
            .. PythonPrinter.Imports(law.Update),
            $""""

                # The size of the state, and the end of the valid range of xi.
                {name}_STATE = {law.Law.StateSize}
                {name}_RANGE = {law.Range}


                def {name}_update(delta, dt, state):
                    """Return the force at delta, the new state, the tangent and the stored energy."""
                    state = list(state)
                """",
            .. Printer.Indented(printer.Lines(law.Update.Body)),
            "    return force, state, slope, stored",
            "",
            law.HasForce ? Force(name) : "",
            .. printer.Tables(law.Update).SkipLast(1),
        ];
    }

    private static string Force(string name) =>
        $""""

            def {name}_force(delta, xi):
                """Return the force at delta and the new xi."""
                force, state, _, _ = {name}_update(delta, 0.0, [xi])
                return force, state[0]


            """";
}
