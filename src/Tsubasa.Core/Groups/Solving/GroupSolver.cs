using Tsubasa.Core.Groups.Interaction;

namespace Tsubasa.Core.Groups.Solving;

/// <summary>
/// Newton's method on the springs' law. Every state that it visits is in equilibrium; each step is solved by GMRES, with the
/// piles and cap alone as the preconditioner, so that only the interaction is left to iterate on.
/// </summary>
internal sealed class GroupSolver(GroupMesh mesh, HeadSupport support, ISoilInteraction interaction, int mostIterations)
{
    /// <summary>The misfit of the springs' forces, over those forces: for a result and for a point on the way.</summary>
    public const double Fine = 1e-8, Coarse = 1e-5;

    private const double StepAccuracy = 0.05, ElasticStepAccuracy = 1e-5, StartAccuracy = 1e-3, ShortestStep = 1e-7;

    private readonly SpringLaw _law = new(mesh);
    private readonly Gmres _gmres = new(mesh.Count);
    private readonly GroupState _change = new(mesh.Count, mesh.Plan.Count);
    private readonly double _limits = Math.Sqrt(mesh.Springs.Sum(spring => spring.Limit * spring.Limit));

    public HeadSupport Support => support;

    /// <summary>The state under 1 kN when nothing yields; null if it is not found.</summary>
    /// <param name="isStart">It is only the first guess of a curve, which needs half the products.</param>
    public GroupState? Elastic(bool isStart = false)
    {
        var state = new GroupState(mesh.Count, mesh.Plan.Count);
        var bars = new PileBars(mesh, support, [.. mesh.Springs.Select(spring => spring.Stiffness)]);
        bars.Solve(new double[mesh.Count], Hold.Load, state, addedLoad: 1);
        interaction.Apply(state);
        for (var i = 0; i < mostIterations; i++)
        {
            if (_law.Evaluate(state, null) <= (isStart ? StartAccuracy : Fine) * Lanes.Norm(state.Force))
            {
                return support.Travel(state) > 0 ? state : null;
            }

            FindStep(Hold.Load, ElasticStepAccuracy);
            state.Add(1, _change);
        }

        return null;
    }

    /// <summary>Corrects a state in equilibrium, in place, until the springs obey their law; null if they never do.</summary>
    public GroupState? Correct(GroupState state, Hold hold, double tolerance)
    {
        var rounding = 1.0;
        for (var i = 0; i < mostIterations; i++)
        {
            var misfit = _law.Evaluate(state, 0);
            if (misfit <= tolerance * Lanes.Norm(state.Force))
            {
                return state;
            }

            // The corners sharpen as the rounded problem is solved, and never faster than it can follow.
            var left = i == 0 ? misfit : _law.Evaluate(state, rounding);
            rounding = i == 0 ? Math.Min(0.3, left / _limits) : Math.Clamp(left / _limits, rounding / 20, rounding);
            var before = _law.Evaluate(state, rounding);
            FindStep(hold, StepAccuracy);
            var length = 1.0;
            state.Add(length, _change);
            while (!(_law.Evaluate(state, rounding) <= (1 - 1e-4 * length) * before))
            {
                length /= 2;
                if (length < ShortestStep)
                {
                    return null;
                }

                state.Add(-length, _change);
            }
        }

        return null;
    }

    private void FindStep(Hold hold, double accuracy)
    {
        var bars = new PileBars(mesh, support, _law.Tangent);
        Respond(_gmres.Solve(Multiply, _law.Misfit, accuracy));

        void Respond(double[] extra)
        {
            bars.Solve(extra, hold, _change);
            interaction.Apply(_change);
        }

        void Multiply(double[] extra, double[] product)
        {
            Respond(extra);
            for (var a = 0; a < product.Length; a++)
            {
                product[a] =
                    extra[a]
                    + _law.Tangent[a] * _change.SoilMovement[a]
                    + _change.Drag[a]
                    - _law.LimitSlope[a] * _change.LimitGain[a];
            }
        }
    }
}
