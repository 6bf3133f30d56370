using System.Runtime.CompilerServices;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>The readings of a time column, made into a time that never falls.</summary>
internal sealed class Clock
{
    /// <summary>A clock has started again if it is back within this share of the time that it had run.</summary>
    private const double RestartShare = 0.25;

    /// <summary>
    /// A solver repeats a time only between two steps. A clock that repeats on this share of the rows is too coarse.
    /// </summary>
    private const double CoarseShare = 0.25;

    private readonly double[] _time;

    /// <summary>Mends the readings in place. NaN stands for a cell with no number.</summary>
    public Clock(double[] readings)
    {
        _time = readings;
        MendLoneReadings();
        Fault = JoinRestarts() ?? SpreadTicks();
    }

    /// <summary>Why the readings are no time, as the end of a sentence about the column; else null.</summary>
    public string? Fault { get; }

    /// <summary>What was mended, each as the end of such a sentence.</summary>
    public List<string> Repairs { get; } = [];

    public int Restarts { get; private set; }

    public double[] Seconds => _time;

    public double Duration => _time[^1] - _time[0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MendLoneReadings()
    {
        (int mended, int first, int last) = (0, 0, _time.Length - 1);
        for (int i = 0; i <= last && last >= 2; i++)
        {
            // The first and the last row are mended only if they have no number.
            bool end = i == 0 || i == last;
            (int before, int after) = end ? (i == 0 ? (1, 2) : (i - 2, i - 1)) : (i - 1, i + 1);
            (double from, double to) = (_time[before], _time[after]);
            if (from < to && (end ? double.IsNaN(_time[i]) : !(_time[i] >= from && _time[i] <= to)))
            {
                _time[i] = from + (to - from) * (i - before) / (after - before);
                first = mended++ == 0 ? i : first;
            }
        }

        if (mended > 0)
        {
            Repairs.Add(
                $"is missing or out of order in {Prose.Count(mended, "single row")}, first in data row {first + 1}. "
                    + "There the time is taken from the rows beside it"
            );
        }
    }

    /// <summary>Lets the time go on where the clock starts again, as the time within a step does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string? JoinRestarts()
    {
        double start = Math.Min(0, _time[0]),
            last = _time[0],
            offset = 0;
        int first = 0;
        for (int i = 0; i < _time.Length; i++)
        {
            double reading = _time[i];
            if (double.IsNaN(reading))
            {
                return $"has no number in data row {i + 1}";
            }

            if (reading < last)
            {
                if (reading > _time[0] && reading - start > RestartShare * (last - start))
                {
                    return $"falls in data row {i + 1}";
                }

                // The first reading of a step comes one interval after the last of the step before.
                double next = i + 1 < _time.Length ? _time[i + 1] - reading : 0,
                    earlier = i > 1 ? _time[i - 1] - _time[i - 2] : 0;
                offset = _time[i - 1] + (next > 0 ? next : earlier) - reading;
                first = Restarts++ == 0 ? i : first;
            }

            last = reading;
            _time[i] = i > 0 ? Math.Max(_time[i - 1], reading + offset) : reading;
        }

        if (Restarts > 0)
        {
            Repairs.Add(
                $"starts again in {Prose.Count(Restarts, "place")}, first in data row {first + 1}. The time is taken "
                    + "to go on there with no pause"
            );
        }

        return null;
    }

    /// <summary>Spaces the rows evenly that share a reading of a clock with too few digits.</summary>
    private string? SpreadTicks()
    {
        int repeats = 0;
        for (int i = 1; i < _time.Length; i++)
        {
            repeats += _time[i] == _time[i - 1] ? 1 : 0;
        }

        if (Duration == 0 || repeats <= CoarseShare * _time.Length)
        {
            return Duration == 0 ? "does not change" : null;
        }

        double interval = 0;
        for (int start = 0, end = 0; start < _time.Length; start = end)
        {
            while (end < _time.Length && _time[end] == _time[start])
            {
                end++;
            }

            interval = end < _time.Length ? (_time[end] - _time[start]) / (end - start) : interval;
            for (int i = start + 1; i < end; i++)
            {
                _time[i] = _time[start] + (i - start) * interval;
            }
        }

        Repairs.Add($"repeats its value in {Prose.Count(repeats, "row")}, which are taken to be evenly spaced");
        return null;
    }
}
