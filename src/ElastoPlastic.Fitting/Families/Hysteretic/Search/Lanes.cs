using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ElastoPlastic.Fitting.Families.Hysteretic.Search;

/// <summary>Sums in four lanes whatever the processor has, so that they have the same bits everywhere.</summary>
internal static class Lanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> shorter, ReadOnlySpan<double> other)
    {
        ref double a = ref MemoryMarshal.GetReference(shorter);
        ref double b = ref MemoryMarshal.GetReference(other[..shorter.Length]);
        Vector256<double> sums = Vector256<double>.Zero;
        int i = 0;
        for (; i + 4 <= shorter.Length; i += 4)
        {
            sums += Vector256.LoadUnsafe(ref a, (nuint)i) * Vector256.LoadUnsafe(ref b, (nuint)i);
        }

        double sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        for (; i < shorter.Length; i++)
        {
            sum += Unsafe.Add(ref a, i) * Unsafe.Add(ref b, i);
        }

        return sum;
    }
}
