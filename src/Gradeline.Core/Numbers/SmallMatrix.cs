namespace Gradeline.Core.Numbers;

/// <summary>The LU factors of a matrix of a few rows, made again in place at every step. Math.NET's would allocate each time.</summary>
internal sealed class SmallMatrix(int size)
{
    private readonly double[][] _rows = [.. Enumerable.Range(0, size).Select(_ => new double[size])];
    private readonly int[] _pivots = new int[size];

    /// <summary>Factors shift·I − matrix, with partial pivoting. A singular one gives solutions that are not finite.</summary>
    public void FactorShifted(double shift, double[] matrix)
    {
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++)
            {
                _rows[i][j] = (i == j ? shift : 0) - matrix[(i * size) + j];
            }
        }

        for (int column = 0; column < size; column++)
        {
            int pivot = column;
            for (int i = column + 1; i < size; i++)
            {
                pivot = Math.Abs(_rows[i][column]) > Math.Abs(_rows[pivot][column]) ? i : pivot;
            }

            (_rows[column], _rows[pivot], _pivots[column]) = (_rows[pivot], _rows[column], pivot);
            Eliminate(column);
        }
    }

    /// <summary>Turns the right side into the solution.</summary>
    public void Solve(double[] vector)
    {
        for (int i = 0; i < size; i++)
        {
            (double[] row, double sum) = (_rows[i], vector[_pivots[i]]);
            vector[_pivots[i]] = vector[i];
            for (int j = 0; j < i; j++)
            {
                sum -= row[j] * vector[j];
            }

            vector[i] = sum;
        }

        for (int i = size - 1; i >= 0; i--)
        {
            (double[] row, double sum) = (_rows[i], vector[i]);
            for (int j = i + 1; j < size; j++)
            {
                sum -= row[j] * vector[j];
            }

            vector[i] = sum * row[i];
        }
    }

    /// <summary>Leaves the pivot's reciprocal on the diagonal, so that solving needs no division.</summary>
    private void Eliminate(int column)
    {
        double[] top = _rows[column];
        top[column] = 1 / top[column];
        for (int i = column + 1; i < size; i++)
        {
            double[] row = _rows[i];
            double factor = row[column] *= top[column];
            for (int j = column + 1; factor != 0 && j < size; j++)
            {
                row[j] -= factor * top[j];
            }
        }
    }
}
