using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ElastoPlastic.Mechanics.Solvers.Explicit.Vectorized;

/// <summary>
/// The cells, in blocks of one vector's width: the x of all cells in the block, then their v, and so on. The memory
/// comes zeroed from the system, so a cell takes up none until the wave reaches it. What a law remembers beside
/// these fields lies apart, cell by cell.
/// </summary>
internal sealed unsafe class CellStore : IDisposable
{
    /// <summary>The widest vector. Runs of cells start and end at multiples of this.</summary>
    public const int Grain = 8;

    private const int CacheLine = 64;

    private readonly double* first;
    private readonly int shift;
    private readonly int memorySize;
    private void* blocks;
    private double* memory;

    public CellStore(int cells, int width, int memorySize)
    {
        // A pass looks one block ahead.
        blocks = NativeMemory.AllocZeroed((nuint)RoundUp(cells) + 2 * Grain, Field.Count * sizeof(double));
        first = (double*)(((nuint)blocks + CacheLine - 1) / CacheLine * CacheLine);
        shift = BitOperations.Log2((uint)width);
        this.memorySize = memorySize;
        memory = (double*)NativeMemory.AllocZeroed((nuint)cells, (nuint)memorySize * sizeof(double));
    }

    public static int RoundUp(int cells) => (cells + Grain - 1) / Grain * Grain;

    /// <summary>The block that starts with this cell.</summary>
    public double* Block(int index) => first + (long)index * Field.Count;

    public Cell this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Block(index >> shift << shift) + (index & ((1 << shift) - 1)), shift);
    }

    /// <summary>The first cell of a block.</summary>
    public int IndexOf(double* block) => (int)((ulong)(block - first) / Field.Count);

    public double* MemoryAt(int index) => memory + (long)index * memorySize;

    public Span<double> Memory(int index, int size) => new(MemoryAt(index), size);

    public void Dispose()
    {
        NativeMemory.Free(blocks);
        NativeMemory.Free(memory);
        blocks = null;
        memory = null;
    }

    /// <summary>One cell's lane of a block.</summary>
    internal readonly struct Cell(double* lane, int shift)
    {
        public ref double this[int field] => ref lane[field << shift];

        public bool IsLoading => this[Field.LeastRise] == 0;

        public Branch Branch =>
            new(
                this[Field.Origin],
                new Cubic(this[Field.C0], this[Field.C1], this[Field.C2], this[Field.C3]),
                this[Field.Cap],
                this[Field.Low],
                this[Field.High]
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Follow(in Branch branch, bool loading = false)
        {
            (this[Field.Origin], this[Field.Cap]) = (branch.Origin, branch.Cap);
            (this[Field.C0], this[Field.C1], this[Field.C2], this[Field.C3]) = branch.Cubic;
            (this[Field.Low], this[Field.High]) = (branch.Low, branch.High);
            this[Field.LeastRise] = loading ? 0 : double.NegativeInfinity;
        }
    }
}
