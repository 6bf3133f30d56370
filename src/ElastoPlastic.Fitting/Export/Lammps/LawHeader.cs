using System.Security.Cryptography;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Formulas.Printers;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>Writes <c>epfit_laws.h</c>: the fitted laws of one scenario, for the bond style.</summary>
internal static class LawHeader
{
    public const string Name = "epfit_laws.h";

    public static string Of(IReadOnlyList<LawText> laws)
    {
        Formula[] formulas = [.. laws.Select(law => law.Formulate(Extras.Caches | Extras.Dissipation))];
        string code = LawText.File(laws.Zip(formulas, Functions).SelectMany(lines => lines));
        string fingerprint = Convert.ToHexString(SHA256.HashData(AtomicFile.Utf8.GetBytes(code)), 0, 8);
        string Cases(string function, string arguments) =>
            string.Concat(
                laws.Select((law, i) => $"  if (law == {i}) return {law.Name}_{function}(delta, dt, {arguments});\n")
            );

        return LawText.File([
            "// The fitted laws of bond style epfit, exported by epfit. All is in SI, and compression is positive.",
            .. laws.Select(law => LawText.Comment("//", ["", $"{law.Name}:", .. law.Origin()])),
            $$"""

            #include <math.h>

            namespace epfit {

            // The data back a delta from lowest to range, and a force in tension up to pull.
            struct Law {
              const char *name;
              double range, lowest, pull;
            };

            static const Law LAWS[] = {
            {{string.Concat(laws.Select(Entry))}}  {"", 0.0, 0.0, 0.0},
            };
            static const int LAW_COUNT = {{laws.Count}};
            static const int LARGEST_STATE = {{formulas.Select(f => f.StateSize).Append(1).Max()}};

            // A restart file fits only the laws that wrote it.
            static const unsigned long long FINGERPRINT = 0x{{fingerprint}}ULL;

            {{code}}
            // The force alone. Updates the state.
            static inline double advance(int law, double delta, double dt, double *state)
            {
            {{Cases("advance", "state")}}  return 0.0;
            }

            // The force and the energies. Updates the state.
            static inline double respond(int law, double delta, double dt, double *state,
                                         double *energy, double *lost)
            {
            {{Cases("respond", "state, energy, lost")}}  return *energy = *lost = 0.0;
            }

            }    // namespace epfit
            """,
        ]);
    }

    private static string Entry(LawText law)
    {
        // A naive law claims nothing in tension, and a gap may open without limit.
        double[] limits =
            law.Law.IsElastic || law.Law.Tension == Tension.Gap
                ? [double.MinValue, double.MaxValue]
                : [BeyondData.LowestBacked(law.Law), BeyondData.LargestBackedPull(law.Law)];
        return $"  {{\"{law.Name}\", {law.Range}, {string.Join(", ", limits.Select(Printer.Digits))}}},\n";
    }

    private static IEnumerable<string> Functions(LawText law, Formula formula)
    {
        CPrinter printer = new(law.Name);
        Routine all = formula.For(Formula.Force, Formula.Stored, Formula.Dissipated);
        return
        [
            .. printer.Preamble(all),
            "",
            .. printer.Function($"{law.Name}_advance", formula.For(Formula.Force), ""),
            "",
            .. printer.Function(
                $"{law.Name}_respond",
                all,
                ", double *energy, double *lost",
                "*energy = stored;",
                "*lost = dissipated;"
            ),
            "",
        ];
    }
}
