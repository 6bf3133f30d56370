namespace ElastoPlastic.Fitting.Numerics;

/// <summary>A linear form in a few of the unknowns.</summary>
internal readonly record struct SparseRow(int[] Index, double[] Value)
{
    public double Dot(double[] unknowns)
    {
        double sum = 0;
        for (int i = 0; i < Index.Length; i++)
        {
            sum += Value[i] * unknowns[Index[i]];
        }

        return sum;
    }

    public void AddTo(double[] vector, double factor)
    {
        for (int i = 0; i < Index.Length; i++)
        {
            vector[Index[i]] += factor * Value[i];
        }
    }
}
