namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a module that needs only the standard library.</summary>
internal static class PythonSource
{
    public static string Of(LawText law) =>
        $$""""
            {{law.Comment("#")}}

            from bisect import bisect_right

            # The end of the valid range of xi.
            {{law.Name}}_RANGE = {{law.Range}}


            def {{law.Name}}_force(delta, xi):
                """Return the force at delta and the new xi."""
                if delta >= xi:
                    return _spline(_F, delta), delta
            {{(law.IsElastic ? Elastic(law) : Plastic(law))}}


            def _spline(table, x):
                knots, rows = table
                knot, c0, c1, c2, c3 = rows[max(bisect_right(knots, x) - 1, 0)]
                u = x - knot
                return c0 + u * (c1 + u * (c2 + u * c3))


            def _table(*rows):
                return [row[0] for row in rows], rows


            {{string.Join("\n\n", law.Splines.Select(each => Table(each.Symbol, each.Spline)))}}
            """";

    private static string Table(string symbol, Mechanics.Spline spline) =>
        $"_{symbol} = _table(\n{LawText.Rows(spline, "    (", "),")}\n)";

    private static string Elastic(LawText law) =>
        $"    return (_spline(_F, delta) if delta > 0.0 else {law.ElasticPull} * delta), xi";

    private static string Plastic(LawText law) =>
        $"""
                s, alpha = _spline(_S, xi), _spline(_ALPHA, xi)
                e = delta - s
                if e <= 0.0:
                    return {law.Pull}, xi

                # The Hermite cubic through (s, 0) with slope alpha and (xi, peak) with slope beta.
                peak, beta = _spline(_F, xi), _spline(_BETA, xi)
                t = e / (xi - s)
                return t * t * (3.0 - 2.0 * t) * peak + e * (1.0 - t) * ((1.0 - t) * alpha - t * beta), xi
            """;
}
