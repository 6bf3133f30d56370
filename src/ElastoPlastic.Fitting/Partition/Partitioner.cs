using ElastoPlastic.Fitting.Partition;

namespace ElastoPlastic.Fitting;

/// <summary>Finds the loading curve, the unloadings and the reloadings of a record.</summary>
public static class Partitioner
{
    /// <summary>Splits a record into its cycles. Odd data never throw here; the fit refuses them.</summary>
    public static CyclicRecord Split(Record record, PartitionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(record);
        return new Partitioning(record, options ?? new PartitionOptions()).Run();
    }
}
