namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a header. All of it is static, so any number of files may include it.</summary>
internal static class CSource
{
    public static string Of(LawText law) =>
        $$"""
            /*
            {{law.Comment(" *")}}
             */
            #ifndef EPFIT_{{law.Name}}_H
            #define EPFIT_{{law.Name}}_H

            /* The end of the valid range of xi. */
            #define {{law.Name}}_RANGE {{law.Range}}

            {{string.Join("\n\n", law.Splines.Select(each => Table(law, each.Symbol, each.Spline)))}}

            static inline double {{law.Name}}_spline(const double (*rows)[5], int count, double x)
            {
                int low = 0, high = count - 1;
                while (low < high) {
                    const int middle = (low + high + 1) / 2;
                    if (x >= rows[middle][0])
                        low = middle;
                    else
                        high = middle - 1;
                }
                const double *c = rows[low];
                const double u = x - c[0];
                return c[1] + u * (c[2] + u * (c[3] + u * c[4]));
            }

            /* The force at delta. Raises xi when delta passes it. */
            static inline double {{law.Name}}_force(double delta, double *xi)
            {
                if (delta >= *xi) {
                    *xi = delta;
                    return {{Call(law, "F", "delta")}};
                }
            {{(law.IsElastic ? Elastic(law) : Plastic(law))}}
            }

            #endif
            """;

    private static string Elastic(LawText law) =>
        $"    return delta > 0.0 ? {Call(law, "F", "delta")} : {law.ElasticPull} * delta;";

    private static string Plastic(LawText law) =>
        $$"""
                const double s = {{Call(law, "S", "*xi")}};
                const double alpha = {{Call(law, "ALPHA", "*xi")}};
                const double e = delta - s;
                if (e <= 0.0)
                    return {{law.Pull}};

                /* The Hermite cubic through (s, 0) with slope alpha and (xi, peak) with slope beta. */
                const double peak = {{Call(law, "F", "*xi")}};
                const double beta = {{Call(law, "BETA", "*xi")}};
                const double t = e / (*xi - s);
                return t * t * (3.0 - 2.0 * t) * peak + e * (1.0 - t) * ((1.0 - t) * alpha - t * beta);
            """;

    private static string Table(LawText law, string symbol, Mechanics.Spline spline) =>
        $$"""
            static const double {{law.Name}}_{{symbol}}[][5] = {
            {{LawText.Rows(spline, "    {", "},")}}
            };
            """;

    private static string Call(LawText law, string symbol, string at)
    {
        int rows = law.Splines.First(each => each.Symbol == symbol).Spline.Pieces.Length;
        return FormattableString.Invariant($"{law.Name}_spline({law.Name}_{symbol}, {rows}, {at})");
    }
}
