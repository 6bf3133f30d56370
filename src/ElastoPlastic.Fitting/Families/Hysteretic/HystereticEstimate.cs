using ElastoPlastic.Fitting.Families.Hysteretic.Search;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Mechanics;
using ElastoPlastic.Mechanics.Laws.Hysteretic;

namespace ElastoPlastic.Fitting.Families.Hysteretic;

/// <summary>A hysteretic law fitted to the records of one cell.</summary>
internal sealed class HystereticEstimate : Estimate
{
    private readonly IReadOnlyList<CyclicRecord> records;
    private readonly Tension tension;
    private readonly HystereticLaw law;
    private readonly Lazy<double> parameters;
    private readonly Lazy<ILookup<bool, string>> blindSpots;

    public HystereticEstimate(IReadOnlyList<CyclicRecord> records, Tension tension, CancellationToken cancellation)
    {
        (this.records, this.tension) = (records, tension);
        Trials trials = RecordCourses.Trials(records, tension, hidden: null) ?? throw RecordCourses.TooLittle(records);
        (law, Draft draft) = LawSearch.Run(trials, rate: null, cancellation);
        parameters = new Lazy<double>(() => new Equations(draft).Freedom());
        blindSpots = new(() => BlindSpots.Of(law, records).ToLookup(spot => spot.Warns, spot => spot.Text));
    }

    public override FittedLaw Law => law;

    public override double Parameters => parameters.Value;

    public override IEnumerable<string> Warnings => blindSpots.Value[true];

    public override IEnumerable<string> Omissions => BlindSpots.OfStarts(records);

    public override IEnumerable<string> Notes => blindSpots.Value[false];

    /// <remarks>Knots and parts are chosen afresh. Only whether there is a rate carries over.</remarks>
    public override FittedLaw? Refit(RowMask hidden, CancellationToken cancellation) =>
        RecordCourses.Trials(records, tension, hidden) is { } trials
            ? LawSearch.Run(trials, law.HasRate, cancellation).Law
            : null;
}
