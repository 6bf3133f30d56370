using ElastoPlastic.Fitting.Formulas.Printers;

namespace ElastoPlastic.Fitting.Export;

/// <summary>The law as a function file, which shows only its first function. It takes many cells at once.</summary>
internal static class MatlabSource
{
    public static IEnumerable<string> Update(LawText law) =>
        [
            $"function {Call(law)}",
            law.Comment("%", Call(law)),
            "% delta may be an array with one entry for each cell. state then has one row for each.",
            "% A state of [] stands for new cells.",
            .. Body(law),
        ];

    public static IEnumerable<string> Force(LawText law) =>
        [
            $"""
                function [force, xi] = {law.Name}_force(delta, xi)
                {law.Comment("%", $"[force, xi] = {law.Name}_force(delta, xi)")}
                % delta and xi may be arrays of one size, with one entry for each cell.
                % For the tangent and the energy, export to a file called {law.Name}_update.m.

                xi = max(xi, -inf(size(delta)));
                [force, xi] = update(delta + zeros(size(xi)), 0, xi);
                end

                function [force, state, tangent, energy] = update(delta, dt, state)
                """,
            .. Body(law),
        ];

    private static string Call(LawText law) =>
        $"[force, state, tangent, energy] = {SourceName.Update(law.Name)}(delta, dt, state)";

    private static IEnumerable<string> Body(LawText law)
    {
        MatlabPrinter printer = new();
        int size = law.Law.StateSize;
        return
        [
            $$"""

                persistent law
                if isempty(law)
                    law = tables();
                end
                if isempty(state)
                    state = zeros(numel(delta), {{size}});
                end
                shape = {size(delta), size(state)};
                delta = delta(:);
                dt = dt(:);
                state = reshape(state, numel(delta), {{size}});
                every = true(size(delta));

                """,
            .. printer.Lines(law.Update.Body),
            """

                force = reshape(pick(every, force, 0), shape{1});
                tangent = reshape(pick(every, slope, 0), shape{1});
                energy = reshape(pick(every, stored, 0), shape{1});
                state = reshape(state, shape{2});
                end

                """,
            MatlabPrinter.Helpers,
            "",
            "function law = tables()",
            .. printer.Tables(law.Update).SkipLast(1),
            "end",
        ];
    }
}
