using ElastoPlastic.Fitting.Formulas.Printers;

namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a header. All of it is static, so any number of files may include it.</summary>
internal static class CSource
{
    public static IEnumerable<string> Of(LawText law)
    {
        string name = law.Name;
        CPrinter printer = new($"epfit_{name}");
        return
        [
            $"""
                /*
                {law.Comment(" *", $"force = {name}_update(delta, dt, state, &tangent, &energy);")}
                 */
                #ifndef EPFIT_{name}_H
                #define EPFIT_{name}_H

                /* The size of the state, and the end of the valid range of xi. */
                #define {name}_STATE {law.Law.StateSize}
                #define {name}_RANGE {law.Range}

                """,
            .. printer.Preamble(law.Update),
            "",
            "/* The force at delta. Updates the state. tangent and energy may be null. */",
            .. printer.Function(
                $"{name}_update",
                law.Update,
                ", double *tangent, double *energy",
                "if (tangent) *tangent = slope;",
                "if (energy) *energy = stored;"
            ),
            law.HasForce ? Force(name) : "",
            "#endif",
        ];
    }

    private static string Force(string name) =>
        $$"""

            /* The force at delta. Raises xi when delta passes it. */
            static inline double {{name}}_force(double delta, double *xi)
            {
                return {{name}}_update(delta, 0.0, xi, 0, 0);
            }

            """;
}
