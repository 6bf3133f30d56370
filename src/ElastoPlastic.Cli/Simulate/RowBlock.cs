using System.Buffers.Text;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Cli.Simulate;

/// <summary>Some rows of a run, first as numbers and then as the bytes of their CSV.</summary>
internal sealed class RowBlock
{
    private const int Rows = 1024,
        LongestRow = 8 * 25;

    private readonly double[] times = new double[Rows];
    private readonly CellState[] cells = new CellState[Rows];
    private readonly byte[] text = new byte[(Rows + 1) * LongestRow];
    private int count,
        length;

    public bool IsFull => count == Rows;

    public void StartWith(ReadOnlySpan<byte> header)
    {
        header.CopyTo(text);
        length = header.Length;
    }

    public void Add(double time, in CellState cell) => (times[count], cells[count++]) = (time, cell);

    public RowBlock Format()
    {
        for (int row = 0, timeStart = 0, timeLength = 0; row < count; row++)
        {
            if (row > 0 && times[row] == times[row - 1])
            {
                text.AsSpan(timeStart, timeLength).CopyTo(text.AsSpan(length));
                length += timeLength;
            }
            else
            {
                timeStart = length;
                Put(times[row]);
                timeLength = length - timeStart;
            }

            ref CellState cell = ref cells[row];
            Utf8Formatter.TryFormat(cell.Cell, text.AsSpan(length), out int digits);
            length += digits;
            text[length++] = (byte)',';
            Put(cell.Displacement);
            Put(cell.Velocity);
            Put(cell.Force);
            Put(cell.Elastic);
            Put(cell.Plastic);
            Put(cell.History);
            text[length - 1] = (byte)'\n';
        }

        return this;
    }

    /// <summary>Writes the text, which leaves the block empty.</summary>
    public void MoveTo(Stream stream)
    {
        stream.Write(text, 0, length);
        (count, length) = (0, 0);
    }

    /// <summary>Round-trip digits in any locale, with 0 for −0, and a comma.</summary>
    private void Put(double value)
    {
        int written = 1;
        text[length] = (byte)'0';
        if (value != 0 && !(double.IsFinite(value) && Utf8Formatter.TryFormat(value, text.AsSpan(length), out written)))
        {
            throw new ArithmeticException("A result is not a finite number.");
        }

        length += written;
        text[length++] = (byte)',';
    }
}
