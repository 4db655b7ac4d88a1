using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>
/// Where the earlier climbs of a search have been. Most starts lead to one of a few peaks, and a climb that comes on to
/// the path of another would only end where that did.
/// </summary>
/// <param name="isRugged">Whether peaks may lie so close that paths which touch on a steep slope can still part.</param>
internal sealed class EarlierPaths(int axes, bool isRugged)
{
    // Each point is its score and then its position.
    private double[] points = new double[8 * axes * (axes + 1)];
    private int length,
        earlier;

    /// <summary>The points so far become those of earlier climbs.</summary>
    public void BeginClimb() => earlier = length;

    public void Add(double[] position, double score)
    {
        if (length == points.Length)
        {
            Array.Resize(ref points, 2 * length);
        }

        points[length++] = score;
        foreach (double at in position)
        {
            points[length++] = at;
        }
    }

    /// <summary>
    /// Whether an earlier climb passed within half a step of where this step leads, at about the score that it promises.
    /// </summary>
    [MethodImpl(Lanes.InnerLoop)]
    public bool IsReachedBy(double[] position, double[] step, double score, double gain)
    {
        if (isRugged && !(gain < 0.1))
        {
            return false;
        }

        double allowed = 0;
        foreach (double move in step)
        {
            allowed += move * move / 4;
        }

        for (int point = 0; point < earlier; point += axes + 1)
        {
            if (points[point] > score + (0.7 * gain) && points[point] < score + (2 * gain))
            {
                double square = 0;
                for (int axis = 0; axis < axes; axis++)
                {
                    double miss = position[axis] + step[axis] - points[point + 1 + axis];
                    square += miss * miss;
                }

                if (square < allowed)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
