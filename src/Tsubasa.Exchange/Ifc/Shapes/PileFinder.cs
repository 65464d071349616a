using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Ifc.Geometry;

namespace Tsubasa.Exchange.Ifc.Shapes;

/// <summary>Sorts an element's solids into piles: lengths on one axis, with the plates and tips that belong to them.</summary>
internal static class PileFinder
{
    /// <summary>The cosine of the greatest rake, 60°.</summary>
    private const double LeastUprightness = 0.5;

    // A second shaft in an element is a pile from this size, and reinforcement below the last, m.
    private const double LeastWidth = 0.1, LeastLength = 2, BarWidth = 0.06;

    // Of a part, in widths of its pile.
    private const double WidestToe = 5, WidestHead = 1.6, WidestHeadInCap = 1.05;
    private const int MostPiles = 1000;

    /// <param name="solids">The element's.</param>
    /// <param name="up">The vertical, in their frame.</param>
    /// <param name="isCap">The element is a cap, so only a shaft that hangs from a stout solid is a pile.</param>
    public static PileShape[] Find(List<Solid> solids, Point3 up, bool isCap)
    {
        var (groups, loose) = (new List<(Shaft Shaft, List<Solid> Solids)>(), new List<Solid>());
        var fits = solids.Select(solid => (solid, shaft: Upright(solid, up)));
        foreach (var (solid, shaft) in fits.OrderByDescending(fit => fit.shaft?.Length * fit.shaft?.Width * fit.shaft?.Width))
        {
            if (shaft is null)
            {
                loose.Add(solid);
            }
            else if (shaft.Width >= BarWidth || groups.Count == 0)
            {
                var host = groups.Find(group => IsOnAxis(shaft, group.Shaft)).Solids;
                var isPile = (groups.Count == 0 && !isCap) || (shaft.Width >= LeastWidth && shaft.Length >= LeastLength);
                if (host is null && isPile)
                {
                    groups.Add((shaft, host = []));
                }

                (host ?? loose).Add(solid);
            }

            if (groups.Count > MostPiles)
            {
                return [];
            }
        }

        if (groups.Count == 0)
        {
            // A pile may be made of rings or faces, none of which is slender alone.
            return !isCap && solids.Count > 1 && Upright(Solid.Union(solids), up) is { } whole
                ? [Describe(whole, solids, 0)]
                : [];
        }

        if (isCap)
        {
            var capTop = loose.Select(solid => solid.Points.Max(up.Dot)).DefaultIfEmpty(double.MinValue).Max();
            groups.RemoveAll(group => up.Dot(group.Shaft.Frame.Point(new(0, 0, group.Shaft.Top))) > capTop + group.Shaft.Width);
        }

        var strays = loose.Count(solid => !Attach(solid, groups, isCap));
        var shafts = groups.ConvertAll(group => group.Solids.Count == 1 ? group.Shaft : Upright(Solid.Union(group.Solids), up));
        return shafts.Contains(null)
            ? []
            : [.. shafts.Select((shaft, i) => Describe(shaft!, groups[i].Solids, isCap ? 0 : strays))];
    }

    private static Shaft? Upright(Solid solid, Point3 up) =>
        Shaft.Fit(solid, up) is { } shaft && shaft.Frame.Z.Dot(up) >= LeastUprightness ? shaft : null;

    private static bool IsOnAxis(Shaft part, Shaft host)
    {
        var map = host.Frame.Inverse() * part.Frame;
        var (bottom, top) = (map.Point(new(0, 0, part.Bottom)), map.Point(new(0, 0, part.Top)));
        return Math.Max(Shaft.Radius(bottom), Shaft.Radius(top)) < host.Width / 2;
    }

    /// <summary>A part low on a pile may be as wide as a wing or a bell; one that is high and wide is a cap.</summary>
    private static bool Attach(Solid part, List<(Shaft Shaft, List<Solid> Solids)> groups, bool isCap)
    {
        var (best, nearest) = ((List<Solid>?)null, double.MaxValue);
        var widestHead = isCap ? WidestHeadInCap : WidestHead;
        foreach (var (shaft, solids) in groups)
        {
            var points = shaft.Frame.Inverse().Points(part.Points);
            var reach = points.Max(Shaft.Radius);
            var isLow = Shaft.Range(points).High < (shaft.Bottom + shaft.Top) / 2;
            var widest = isLow ? WidestToe : widestHead;
            if (reach < nearest && 2 * reach <= widest * shaft.Width)
            {
                (best, nearest) = (solids, reach);
            }
        }

        best?.Add(part);
        return best is not null;
    }

    private static PileShape Describe(Shaft shaft, List<Solid> solids, int strays)
    {
        var shape = PileShape.Of(shaft);
        var doubts = shape.Doubts.ToList();
        if (solids.Find(solid => solid.IgnoredCut is not null) is { } cut)
        {
            doubts.Add(Text.Get("ifc-cut-ignored", cut.IgnoredCut));
        }

        return shape with { Doubts = strays > 0 ? [.. doubts, Text.Get("ifc-solids-left-out", strays)] : doubts };
    }
}
