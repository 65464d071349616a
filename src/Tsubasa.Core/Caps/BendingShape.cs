using Tsubasa.Core.Piles;
using Tsubasa.Core.Springs;

namespace Tsubasa.Core.Caps;

/// <summary>How moment and shear run down one pile on elastic ground, for any forces on its head.</summary>
internal sealed class BendingShape
{
    private const int Intervals = 48;

    private readonly double _beta,
        _free,
        _embedded,
        _step;
    private readonly bool _isShort;
    private readonly Point3 _axis;
    private readonly Weights[] _moments = new Weights[Intervals + 1],
        _shears = new Weights[Intervals + 1];

    public BendingShape(LateralSpring spring, double freeLength, Point3 axis)
    {
        (_beta, _embedded, _isShort) = (spring.Beta, spring.BetaLength / spring.Beta, spring.IsShort);
        (_free, _axis) = (freeLength, axis);

        // Past βz = π a long pile repeats itself, 23 times smaller.
        _step = (_isShort ? _embedded : Math.PI / _beta) / Intervals;
        for (var i = 0; i <= Intervals; i++)
        {
            (_moments[i], _shears[i]) = WeightsAt(i * _step);
        }
    }

    public (double Distance, double Moment)[] Profile(HeadForces head)
    {
        const int Steps = 60;
        var (ground, reach) = (AtGround(head), _free + Math.Min(_embedded, 2 * Math.PI / _beta));
        return
        [
            .. Enumerable
                .Range(0, Steps + 1)
                .Select(i => reach * i / Steps)
                .Select(distance => (distance, MomentAt(distance - _free))),
        ];

        double MomentAt(double depth) => Math.Sqrt((depth < 0 ? new Weights(1, depth) : WeightsAt(depth).Moment).Square(ground));
    }

    /// <summary>The greatest moment, its distance from the head, and the greatest shear.</summary>
    public (double Moment, double Distance, double Shear) Peaks(HeadForces head)
    {
        var ground = AtGround(head);
        var (moment, depth) = Peak(_moments, ground);
        var atHead = head.Moment.Length;
        var shear = Peak(_shears, ground).Value;
        return atHead >= moment * (1 - 1e-12) ? (atHead, 0, shear) : (moment, _free + depth, shear);
    }

    private Products AtGround(HeadForces head)
    {
        // EI·y″, as a vector in the plane that the pile deflects in.
        var moment = _axis.Cross(head.Moment) + head.Shear * _free;
        return new Products(moment.Dot(moment), moment.Dot(head.Shear), head.Shear.Dot(head.Shear));
    }

    private (double Value, double Depth) Peak(Weights[] stations, in Products ground)
    {
        var (best, highest) = (0, 0.0);
        for (var i = 0; i < stations.Length; i++)
        {
            var square = stations[i].Square(ground);
            (best, highest) = square > highest ? (i, square) : (best, highest);
        }

        // A parabola through three stations finds the peak between them.
        var middle = Math.Clamp(best, 1, Intervals - 1);
        var (before, at, after) = (
            Math.Sqrt(stations[middle - 1].Square(ground)),
            Math.Sqrt(stations[middle].Square(ground)),
            Math.Sqrt(stations[middle + 1].Square(ground)));
        var curvature = before - 2 * at + after;
        var shift = curvature < 0 ? (before - after) / (2 * curvature) : double.PositiveInfinity;
        return Math.Abs(shift) <= 1
            ? (at + (after - before) * shift / 4, (middle + shift) * _step)
            : (Math.Sqrt(highest), best * _step);
    }

    private (Weights Moment, Weights Shear) WeightsAt(double depth)
    {
        if (!_isShort)
        {
            var x = _beta * depth;
            var (cos, sin) = (Math.Exp(-x) * Math.Cos(x), Math.Exp(-x) * Math.Sin(x));
            return (new(cos + sin, sin / _beta), new(-2 * _beta * sin, cos - sin));
        }

        // Krylov's functions from the toe, of which the third and fourth have no moment or shear there.
        var (top, here) = (Krylov(_beta * _embedded), Krylov(_beta * (_embedded - depth)));
        var determinant = top.Third * top.Third - top.Second * top.Fourth;
        Weights Combine(double third, double fourth, double factor) =>
            new(
                factor * (top.Third * third - top.Second * fourth) / determinant,
                factor * (top.Fourth * third - top.Third * fourth) / (_beta * determinant));
        return (Combine(here.Third, here.Fourth, 1), Combine(here.Second, here.Third, -_beta));
    }

    private static (double Second, double Third, double Fourth) Krylov(double x)
    {
        var (a, b) = (Math.Cosh(x) * Math.Sin(x), Math.Sinh(x) * Math.Cos(x));
        return ((a + b) / 2, Math.Sinh(x) * Math.Sin(x) / 2, (a - b) / 4);
    }

    /// <summary>The dot products of the moment and the shear at the ground.</summary>
    private readonly record struct Products(double MomentMoment, double MomentShear, double ShearShear);

    /// <summary>A force down the pile is these multiples of the moment and the shear at the ground.</summary>
    private readonly record struct Weights(double OfMoment, double OfShear)
    {
        public double Square(in Products p) =>
            Math.Abs(OfMoment * (OfMoment * p.MomentMoment + 2 * OfShear * p.MomentShear) + OfShear * OfShear * p.ShearShear);
    }
}
