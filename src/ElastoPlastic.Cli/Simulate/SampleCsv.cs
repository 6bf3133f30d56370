using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Simulate;

/// <summary>
/// Streams samples as CSV. Most runs take longer to print than to solve, so blocks of rows are formatted on all cores,
/// and written in order. Only a few blocks exist at any time.
/// </summary>
internal sealed class SampleCsv
{
    private static readonly int MostPending = Math.Min(2 * Environment.ProcessorCount, 16);

    private readonly Queue<Task<RowBlock>> pending = [];
    private readonly Stream stream;
    private readonly CancellationToken cancellation;
    private RowBlock block = new();

    public SampleCsv(Stream stream, CancellationToken cancellation)
    {
        (this.stream, this.cancellation) = (stream, cancellation);
        block.StartWith("t,cell,x,v,f,e,s,xi\n"u8);
    }

    public void Write(double time, ReadOnlySpan<CellState> cells)
    {
        foreach (ref readonly CellState cell in cells)
        {
            block.Add(time, cell);
            if (block.IsFull)
            {
                pending.Enqueue(Task.Run(block.Format));
                block = pending.Count > MostPending ? WriteOldest() : new RowBlock();
            }
        }
    }

    /// <summary>Writes what is left, after the last sample.</summary>
    public void Finish()
    {
        pending.Enqueue(Task.FromResult(block.Format()));
        while (pending.Count > 0)
        {
            WriteOldest();
        }
    }

    private RowBlock WriteOldest()
    {
        cancellation.ThrowIfCancellationRequested();
        RowBlock oldest = pending.Dequeue().GetAwaiter().GetResult();
        oldest.MoveTo(stream);
        return oldest;
    }
}
