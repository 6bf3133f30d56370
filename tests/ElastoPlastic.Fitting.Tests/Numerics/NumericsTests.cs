using ElastoPlastic.Fitting.Families.Hermite.Global;
using ElastoPlastic.Fitting.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace ElastoPlastic.Fitting.Tests;

public class NumericsTests
{
    private static readonly SplineBasis Coarse = new([0, 0.1, 0.35, 0.5, 0.9, 1]);
    private static readonly Layout Layout = new(new SplineBasis([0, 0.05, 0.1, 0.35, 0.4, 0.5, 0.9, 1]), Coarse);

    [Fact]
    public void The_B_splines_sum_to_one_and_their_centres_give_the_identity()
    {
        Layout layout = new(Coarse);
        double[] centres = [.. Enumerable.Range(0, Coarse.Count).Select(Coarse.Centre)];

        Assert.All(RandomLaw.EvenLevels(37), x =>
        {
            Assert.Equal(1, layout.Row(0, x).Value.Sum(), 1e-14);
            Assert.Equal(x, layout.Row(0, x).Dot(centres), 1e-14);
            Assert.Equal(1, layout.Row(0, x, slope: true).Dot(centres), 1e-13);
        });
    }

    [Fact]
    public void The_portable_functions_agree_with_the_runtimes() =>
        Assert.All(Enumerable.Range(-2000, 4001).Select(i => i * 0.0173), x =>
        {
            Assert.Equal(1, ReproducibleMath.Exp(x) / Math.Exp(x), 1e-15);
            Assert.Equal(Math.Log(Math.Exp(x)), ReproducibleMath.Log(Math.Exp(x)), 1e-15 * (1 + Math.Abs(x)));
        });

    [Fact]
    public void The_profile_solver_agrees_with_a_dense_one()
    {
        Random random = new(1);
        ProfileMatrix profile = Layout.NewMatrix();
        Matrix<double> dense = Matrix<double>.Build.Dense(Layout.Size, Layout.Size);
        SparseRow[] rows =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(_ =>
                {
                    Shape.Numbers partials = default;
                    for (int i = 0; i < Shape.Curves; i++)
                    {
                        partials[i] = random.NextDouble() - 0.5;
                    }

                    return new BasisPoint(Layout, random.NextDouble()).Chain(partials);
                }),
        ];
        foreach (SparseRow row in rows)
        {
            profile.Add(row, 2);
            dense += 2 * Dense(row).OuterProduct(Dense(row));
        }

        ProfileCholesky factor = new(profile);
        Vector<double> right = Dense(rows[0]) + Dense(rows[1]);

        Assert.Equal(0, (dense.Solve(right) - Vector<double>.Build.Dense(factor.Solve([.. right]))).L2Norm(), 1e-9);
        Assert.All(rows[..20], row =>
            Assert.Equal(Dense(row) * dense.Solve(Dense(row)), factor.Inverse().Quadratic(row), 1e-9)
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_branch_is_the_laws_cubic_and_knows_its_derivatives(bool snapsThrough)
    {
        Shape shape = new(0.6, snapsThrough);
        ((ReadOnlySpan<double>)[0.8, -1.1, 0.2, 0.7]).CopyTo(shape.Values);
        RandomLaw law = new(_ => shape.Curve());

        Assert.All([0.02, 0.1, 0.19, 0.4], depth =>
        {
            double force = new Branch(shape, false).Force(depth, out Shape.Numbers partials);
            Assert.Equal(law.Force(0.6 - depth, 0.6), force, 1e-13);
            for (int i = 0; i < Shape.Curves; i++)
            {
                Shape moved = shape;
                moved.Values[i] += 1e-7;
                Assert.Equal((new Branch(moved, false).Force(depth, out _) - force) / 1e-7, partials[i], 1e-5);
            }
        });
    }

    private static Vector<double> Dense(SparseRow row)
    {
        double[] dense = new double[Layout.Size];
        row.AddTo(dense, 1);
        return Vector<double>.Build.Dense(dense);
    }
}
