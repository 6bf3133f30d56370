using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ElastoPlastic.Mechanics.Solvers.Radau;

/// <summary>Newton's change in one unknown at the stages, as an affine function of the change in δ.</summary>
internal readonly record struct Response(Triple Offset, Matrix3 Slope)
{
    public Triple To(Triple shortening) => Offset + Slope * shortening;
}

/// <summary>The responses of f, s and ξ. The slope of the first is the cell's stiffness over the step.</summary>
internal struct Tangent
{
    public Response Force,
        Slip,
        History;
}

/// <summary>
/// The nine linear equations of a yielding cell, for f, s and ξ at three stages. They are solved on the stack, as a
/// library's matrices would be allocated for every cell in every iteration.
/// </summary>
internal readonly ref struct YieldSystem(Span<double> entries)
{
    public const int Size = Rows * Width;

    // Four right-hand sides follow the nine columns: the residual, and δ at each stage. Zeros fill the last vector.
    private const int Rows = 9,
        Lanes = 4,
        Parts = 4,
        Width = Lanes * Parts;

    private readonly Span<double> entries = entries;

    public void SetRow(int index, double residual, Triple byForce, Triple bySlip, Triple byHistory, Triple byShortening)
    {
        Span<double> row = Row(index);
        (row[0], row[1], row[2]) = byForce;
        (row[3], row[4], row[5]) = bySlip;
        (row[6], row[7], row[8]) = byHistory;
        row[9] = -residual;
        (row[10], row[11], row[12]) = -1 * byShortening;
    }

    /// <summary>Gauss-Jordan elimination with row pivoting. A singular system gives NaN.</summary>
    public Tangent Solve()
    {
        Span<Vector256<double>> parts = MemoryMarshal.Cast<double, Vector256<double>>(entries);
        for (int column = 0; column < Rows; column++)
        {
            int best = column;
            for (int row = column + 1; row < Rows; row++)
            {
                best = Math.Abs(entries[row * Width + column]) > Math.Abs(entries[best * Width + column]) ? row : best;
            }

            double scale = 1 / entries[best * Width + column];
            for (int j = column / Lanes; j < Parts; j++)
            {
                (parts[best * Parts + j], parts[column * Parts + j]) = (
                    parts[column * Parts + j],
                    scale * parts[best * Parts + j]
                );
            }

            for (int row = 0; row < Rows; row++)
            {
                double factor = row == column ? 0 : entries[row * Width + column];
                for (int j = column / Lanes; factor != 0 && j < Parts; j++)
                {
                    parts[row * Parts + j] -= factor * parts[column * Parts + j];
                }
            }
        }

        return new Tangent
        {
            Force = Solution(0),
            Slip = Solution(3),
            History = Solution(6),
        };
    }

    private Span<double> Row(int index) => entries.Slice(index * Width, Width);

    private Response Solution(int first)
    {
        Span<double> a = Row(first),
            b = Row(first + 1),
            c = Row(first + 2);
        return new Response(
            new Triple(a[9], b[9], c[9]),
            new Matrix3(new(a[10], a[11], a[12]), new(b[10], b[11], b[12]), new(c[10], c[11], c[12]))
        );
    }
}
