using ElastoPlastic.Fitting.Families.Hermite;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Geometry;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Tests;

public class InterpolatorTests
{
    private static readonly Lazy<Model[]> Beams = new(() =>
        [
            .. ((string[])["tb0.8", "nominal", "tb1.2"]).Select(name =>
                ModelFile.Load(Repository.PathOf($"models/{name}.yaml"))
            ),
        ]
    );

    [Fact]
    public void The_three_beams_predict_a_record_that_was_kept_back()
    {
        Model model = Interpolator.At(Beams.Value, [new("tb", 900, "um")]);
        CyclicRecord check = Partitioner.Split(DataFile.Read(Repository.PathOf("fea-data/checks/tb0.9.csv")));

        double error = Replay.Of(model.Law, check).Rms;
        Assert.InRange(error, 0, 0.0025);
        Assert.InRange(model.Interpolated!.EstimatedError!.Value, error, 5 * error);
        Assert.False(model.Interpolated.Extrapolated);
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(0.801)]
    [InlineData(0.85)]
    [InlineData(1.0)]
    [InlineData(1.1)]
    [InlineData(1.19)]
    [InlineData(1.25)]
    [InlineData(1.6)]
    public void Every_thickness_gives_an_admissible_law(double thickness)
    {
        Model model = Interpolator.At(Beams.Value, [new("tb", thickness)], extrapolate: true);

        Assert.Empty(Admissibility.Check(model.Law));
        Assert.Equal(thickness is < 0.8 or > 1.2, model.Interpolated!.Extrapolated);
        Assert.Equal(new Parameter("tb", thickness, "mm"), Assert.Single(model.Parameters));
    }

    [Theory]
    [InlineData("1 1, 2 1", 1.5, 1)]
    [InlineData("3 1, 1 1, 5 1, 2 1", 4, 1)]
    [InlineData("1 1, 2 1, 1 2, 2 2", 1.2, 1.7)]
    [InlineData("1 1, 2 1, 3 1, 2 2", 1.5, 1)]
    [InlineData("1 1, 3 1.2, 2 3", 2, 2)]
    [InlineData("2 2, 1 2, 3 2, 2 1, 2 3", 2.2, 1.7)]
    [InlineData("1 2, 2 4, 3 6", 1.5, 3)]
    public void A_power_of_the_geometry_is_met_exactly(string geometries, double t, double w)
    {
        Model model = Interpolator.At(Family(geometries), [new("t", t), new("w", w)]);

        HermiteLaw truth = Cell(t, w).Law;
        Assert.All([0.001, 0.004, 0.01], xi =>
        {
            Assert.Equal(1, model.Law.Loading.Value(xi) / truth.Loading.Value(xi), 1e-6);
            Assert.Equal(1, model.Law.PlasticOffset.Value(xi) / truth.PlasticOffset.Value(xi), 1e-6);
            Assert.Equal(1, model.Law.SlopeAtZero.Value(xi) / truth.SlopeAtZero.Value(xi), 1e-6);
        });
    }

    [Theory]
    [InlineData("1 1", "t=1", "two models")]
    [InlineData("1 1, 2 1", "t=2.5", "outside the models, which cover t from 1 to 2")]
    [InlineData("1 1, 3 1, 1 3", "t=2.5 w=2.5", "outside")]
    [InlineData("1 1, 2 2", "t=1.5", "also differ in 'w'")]
    [InlineData("1 1, 2 2", "t=1.5 w=1.2", "change together")]
    [InlineData("1 1, 2 1, 1 1", "t=1.5", "same geometry")]
    [InlineData("1 1, 2 1", "t=1.5 w=2", "every model has w = 1")]
    [InlineData("1 1, 2 1", "tt=1.5", "no parameter 'tt'")]
    [InlineData("1 1, 2 1", "t=1.5mm", "cannot be compared")]
    [InlineData("1 1, 2 1", "t=1.5 t=1.6", "twice")]
    public void An_awkward_request_is_refused(string geometries, string at, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InputException>(() =>
                    Interpolator.At(
                        Family(geometries),
                        [.. at.Split(' ').Select(text => ParameterText.Parse(text, "--at"))]
                    )
                )
                .Cause,
            StringComparison.Ordinal
        );

    [Fact]
    public void Models_of_different_kinds_are_refused()
    {
        Model other = Cell(2, 1);
        Model[] odd =
        [
            other with
            {
                Law = other.Law.Naive(),
            },
            other with
            {
                Law = other.Law.WithTension(Tension.Gap),
            },
            other with
            {
                ForceHasUnit = false,
            },
            other with
            {
                Interpolated = new(false, null),
            },
        ];

        Assert.All(odd, model =>
            Assert.Throws<InputException>(() => Interpolator.At([Cell(1, 1), model], [new("t", 1.5)]))
        );
    }

    [Fact]
    public void Extrapolation_has_a_limit() =>
        Assert.Contains(
            "too far",
            Assert
                .Throws<InputException>(() => Interpolator.At(Family("1 1, 1.1 1"), [new("t", 50)], extrapolate: true))
                .Cause,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_shortest_range_holds_and_two_models_give_no_estimate()
    {
        Interpolation result = Interpolator.Of(
            [("a", Cell(1, 1)), ("b", Cell(2, 1) with { Law = new KnownLaw(0.008).Law })],
            [new("t", 1.5)],
            extrapolate: false
        );

        Assert.Equal(0.008, result.Model.Law.Range);
        Assert.Contains("8 mm", Assert.Single(result.Warnings), StringComparison.Ordinal);
        Assert.Null(result.Model.Interpolated!.EstimatedError);
    }

    [Fact]
    public void A_force_or_a_parameter_may_pass_through_zero()
    {
        // An elastic, bistable cell: F = size·ξ(ξ − 1)(ξ − 2).
        static Model Bistable(double angle, double size)
        {
            Spline Piece(double c0, double c1, double c2, double c3) => new([0, 3], [new Cubic(c0, c1, c2, c3)]);
            HermiteLaw law = new(
                Piece(0, 2 * size, -3 * size, size),
                Piece(0, 0, 0, 0),
                Piece(1, 0, 0, 0),
                Piece(1, 0, 0, 0)
            );
            return new Model(law.Naive()) { Parameters = [new("angle", angle)] };
        }

        HermiteLaw middle = Interpolator.At([Bistable(-5, 1), Bistable(5, 4)], [new("angle", 0)]).Law;

        Assert.True(middle.IsElastic);
        Assert.Equal(2 * 1.5 * 0.5 * -0.5, middle.Loading.Value(1.5), 1e-9);
    }

    private static Model Cell(double t, double w) =>
        new(new KnownLaw(Peak: 100 * t * t * t * w).Law) { Parameters = [new("t", t), new("w", w)] };

    private static Model[] Family(string geometries) =>
        [
            .. geometries
                .Split(", ")
                .Select(pair => pair.Split(' ').Select(text => ParameterText.Parse($"x={text}", "").Value).ToArray())
                .Select(values => Cell(values[0], values[1])),
        ];
}
