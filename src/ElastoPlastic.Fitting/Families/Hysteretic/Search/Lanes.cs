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

    /// <summary>Four dot products at once, one in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Dots(ReadOnlySpan<double> shorter, ReadOnlySpan<Vector256<double>> other)
    {
        ref double a = ref MemoryMarshal.GetReference(shorter);
        ref Vector256<double> b = ref MemoryMarshal.GetReference(other[..shorter.Length]);
        (Vector256<double> even, Vector256<double> odd) = (Vector256<double>.Zero, Vector256<double>.Zero);
        int i = 0;
        for (; i + 2 <= shorter.Length; i += 2)
        {
            even += Unsafe.Add(ref b, i) * Unsafe.Add(ref a, i);
            odd += Unsafe.Add(ref b, i + 1) * Unsafe.Add(ref a, i + 1);
        }

        return i < shorter.Length ? even + odd + Unsafe.Add(ref b, i) * Unsafe.Add(ref a, i) : even + odd;
    }

    /// <summary>Takes factor · values from the start of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(Span<double> target, ReadOnlySpan<double> values, double factor)
    {
        ref double a = ref MemoryMarshal.GetReference(target[..values.Length]);
        ref double b = ref MemoryMarshal.GetReference(values);
        int i = 0;
        for (; i + 4 <= values.Length; i += 4)
        {
            Vector256<double> rest =
                Vector256.LoadUnsafe(ref a, (nuint)i) - Vector256.LoadUnsafe(ref b, (nuint)i) * factor;
            rest.StoreUnsafe(ref a, (nuint)i);
        }

        for (; i < values.Length; i++)
        {
            Unsafe.Add(ref a, i) -= Unsafe.Add(ref b, i) * factor;
        }
    }
}
