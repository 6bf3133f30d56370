using System.Buffers.Binary;

namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>
/// Checks the container of an .xls workbook (MS-CFB). ExcelDataReader follows a damaged chain of sectors round its loop
/// until memory runs out, so loops are looked for first.
/// </summary>
internal sealed class CompoundFile
{
    // Offsets in the header. Its list of the sectors that hold the allocation table goes on in a chain of its own.
    private const int SectorShift = 30,
        TableSectors = 44,
        MiniTableStart = 60,
        ListStart = 68,
        List = 76;
    private const int HeaderSize = 512;

    private readonly ArraySegment<byte> _bytes;
    private readonly int _sectorSize;

    private CompoundFile(ArraySegment<byte> bytes)
    {
        int shift = bytes[SectorShift];
        (_bytes, _sectorSize) = (bytes, shift is 9 or 12 ? 1 << shift : throw new InvalidDataException());
    }

    private int Sectors => _bytes.Count / _sectorSize;

    /// <summary>Throws if a chain of sectors has a loop or lies outside the file.</summary>
    public static void Check(ArraySegment<byte> bytes)
    {
        CompoundFile file = new(bytes);
        int[] table = file.Table();
        RequireNoLoop(table);

        List<int> miniTable = [];
        for (int sector = file.At(MiniTableStart); sector >= 0; sector = table[sector])
        {
            miniTable.AddRange(file.Sector(sector));
        }

        RequireNoLoop([.. miniTable]);
    }

    /// <summary>For each sector, the next of its chain; a negative number ends the chain.</summary>
    private int[] Table()
    {
        int count =
            At(TableSectors) is >= 0 and var stated && stated <= Sectors ? stated : throw new InvalidDataException();
        List<int> list = [.. Numbers(List, HeaderSize - List)];
        for (int sector = At(ListStart), seen = 0; sector >= 0 && list.Count < count; seen++)
        {
            int[] more = seen < Sectors ? Sector(sector) : throw new InvalidDataException();
            list.AddRange(more[..^1]);
            sector = more[^1];
        }

        return [.. list.Take(count).Where(sector => sector >= 0).SelectMany(Sector)];
    }

    private static void RequireNoLoop(int[] next)
    {
        // Each walk marks its sectors with its own number, and stops at the first that is marked.
        int[] marks = new int[next.Length];
        for (int walk = 1; walk <= next.Length; walk++)
        {
            int sector = walk - 1;
            for (; (uint)sector < next.Length && marks[sector] == 0; sector = next[sector])
            {
                marks[sector] = walk;
            }

            if ((uint)sector < next.Length && marks[sector] == walk)
            {
                throw new InvalidDataException();
            }
        }
    }

    private int[] Sector(int number) => Numbers(checked((number + 1) * _sectorSize), _sectorSize);

    private int[] Numbers(int start, int length) => [.. Enumerable.Range(0, length / 4).Select(k => At(start + 4 * k))];

    // Some programs cut the last sector short.
    private int At(int offset) =>
        offset + 4 <= _bytes.Count ? BinaryPrimitives.ReadInt32LittleEndian(_bytes[offset..]) : -1;
}
