using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Caps;

/// <summary>A rigid cap on its piles' springs, decomposed once for any number of loads at the group's centroid.</summary>
internal sealed class RigidCap
{
    private const int Freedoms = 6;

    // Against the stiffest mode: a row of pinned piles a few millimetres out of line is still no support.
    private const double NoStiffness = 1e-11, LittleStiffness = 1e-5;

    // Turns are multiplied by this length, so that all six freedoms have one unit.
    private readonly double _arm;
    private readonly double[] _stiffness = new double[Freedoms];
    private readonly double[,] _modes;
    private readonly double _stiffest;

    public RigidCap(IReadOnlyList<PileSupport> piles)
    {
        _arm = Math.Max(1, piles.Max(pile => pile.Offset.Length));
        var matrix = new double[Freedoms, Freedoms];
        for (var column = 0; column < Freedoms; column++)
        {
            var unit = new double[Freedoms];
            unit[column] = 1;
            var resistance = Resistance(piles, ToMovement(unit));
            for (var row = 0; row < Freedoms; row++)
            {
                matrix[row, column] = resistance[row];
            }
        }

        _modes = SymmetricEigen.Diagonalise(matrix);
        for (var mode = 0; mode < Freedoms; mode++)
        {
            _stiffness[mode] = matrix[mode, mode];
        }

        _stiffest = _stiffness.Max();
    }

    /// <summary>How many ways the cap can move with next to no resistance.</summary>
    public int FreeModes => _stiffness.Count(stiffness => stiffness < LittleStiffness * _stiffest);

    /// <summary>Null when the load drives a movement that nothing resists.</summary>
    public Movement? Solve(Point3 force, Point3 moment)
    {
        var load = ToLoad(force, moment);
        var size = force.Length + moment.Length / _arm;
        var movement = new double[Freedoms];
        for (var mode = 0; mode < Freedoms; mode++)
        {
            var share = 0.0;
            for (var i = 0; i < Freedoms; i++)
            {
                share += _modes[i, mode] * load[i];
            }

            if (_stiffness[mode] < NoStiffness * _stiffest)
            {
                if (Math.Abs(share) > 1e-6 * size)
                {
                    return null;
                }

                continue;
            }

            for (var i = 0; i < Freedoms; i++)
            {
                movement[i] += _modes[i, mode] * share / _stiffness[mode];
            }
        }

        return ToMovement(movement);
    }

    private double[] Resistance(IReadOnlyList<PileSupport> piles, Movement movement)
    {
        Point3 force = default,
            moment = default;
        foreach (var pile in piles)
        {
            var head = pile.Under(movement);
            var onHead = pile.Axis * head.Axial + head.Shear;
            force += onHead;
            moment += pile.Offset.Cross(onHead) + head.Moment;
        }

        return ToLoad(force, moment);
    }

    private double[] ToLoad(Point3 force, Point3 moment) =>
        [force.X, force.Y, force.Z, moment.X / _arm, moment.Y / _arm, moment.Z / _arm];

    private Movement ToMovement(double[] v) => new(new(v[0], v[1], v[2]), new(v[3] / _arm, v[4] / _arm, v[5] / _arm));
}
