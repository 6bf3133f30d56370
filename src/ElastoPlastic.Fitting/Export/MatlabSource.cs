namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a function file. It takes arrays, since a loop over cells is slow in Octave.</summary>
internal static class MatlabSource
{
    public static string Of(LawText law) =>
        $"""
            function [force, xi] = {law.Name}_force(delta, xi)
            {law.Comment("%")}
            % delta and xi may be arrays of one size, with one entry for each cell.

            persistent law
            if isempty(law)
                law = tables();
            end

            xi = max(xi, delta);
            delta = delta + zeros(size(xi));
            {(law.IsElastic ? Elastic(law) : Plastic(law))}
            end

            function y = piecewise(table, x)
            c = table(max(sum(bsxfun(@ge, x(:), table(:, 1).'), 2), 1), :);
            u = x(:) - c(:, 1);
            y = reshape(c(:, 2) + u .* (c(:, 3) + u .* (c(:, 4) + u .* c(:, 5))), size(x));
            end

            function law = tables()
            {string.Join('\n', law.Splines.Select(each => Table(each.Symbol, each.Spline)))}
            end
            """;

    private static string Table(string symbol, Mechanics.Spline spline) =>
        $"law.{symbol} = [\n{LawText.Rows(spline, "    ", "")}\n];";

    private static string Elastic(LawText law) =>
        $"force = piecewise(law.F, max(delta, 0)) + {law.ElasticPull} * min(delta, 0);";

    private static string Plastic(LawText law) =>
        $"""
            peak = piecewise(law.F, xi);
            s = piecewise(law.S, xi);
            alpha = piecewise(law.ALPHA, xi);
            beta = piecewise(law.BETA, xi);
            e = delta - s;

            % The Hermite cubic through (s, 0) with slope alpha and (xi, peak) with slope beta.
            t = e ./ (xi - s);
            force = t .* t .* (3 - 2 * t) .* peak + e .* (1 - t) .* ((1 - t) .* alpha - t .* beta);

            pulled = e <= 0;
            force(pulled) = {law.Pull.Replace("alpha * e", "alpha(pulled) .* e(pulled)", StringComparison.Ordinal)};
            loading = delta >= xi;
            force(loading) = peak(loading);
            """;
}
