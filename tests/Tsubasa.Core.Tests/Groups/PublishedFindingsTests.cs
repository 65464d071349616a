using Tsubasa.Core.Groups;
using static Tsubasa.Core.Tests.Groups.Given;

namespace Tsubasa.Core.Tests.Groups;

/// <summary>The four findings of the paper on piles of different lengths, at 200 kN a pile.</summary>
public class PublishedFindingsTests
{
    public static TheoryData<InteractionModel> Models => [InteractionModel.Displacement, InteractionModel.Stress];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_mixed_group_lies_between_the_uniform_ones(InteractionModel model)
    {
        foreach (var rows in new[] { 1, 3 })
        {
            var (shorter, mixed, longer) = (Run(model, rows, 10, 10), Run(model, rows, 10, 12), Run(model, rows, 12, 12));

            Assert.True(shorter.Settlement > mixed.Settlement && mixed.Settlement > longer.Settlement);
            Assert.True(shorter.Capacity < mixed.Capacity && mixed.Capacity < longer.Capacity);
        }
    }

    [Theory]
    [InlineData(InteractionModel.Displacement, false)]
    [InlineData(InteractionModel.Stress, true)]
    public void The_long_centre_pile_is_stiffer_than_those_beside_it(InteractionModel model, bool alsoThanTheCorners)
    {
        var (row, square) = (Run(model, 1, 10, 12).Piles, Run(model, 3, 10, 12).Piles);

        Assert.True(row[1].Load > 1.1 * row[0].Load);
        Assert.True(square[4].Load > 1.1 * square[3].Load);
        Assert.Equal(alsoThanTheCorners, square[4].Load > square[0].Load);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void It_is_less_stiff_among_nine_and_gains_their_capacity_less(InteractionModel model)
    {
        var (row, square) = (Run(model, 1, 10, 12), Run(model, 3, 10, 12));

        Assert.True(square.Piles[4].Load / square.Settlement < row.Piles[1].Load / row.Settlement);
        Assert.True(square.Capacity / Run(model, 3, 10, 10).Capacity < row.Capacity / Run(model, 1, 10, 10).Capacity);
    }

    [Theory]
    [InlineData(InteractionModel.Displacement, 2, 0.795, 1.0, 1.15)]
    [InlineData(InteractionModel.Displacement, 3, 0.727, 1.0, 1.15)]
    [InlineData(InteractionModel.Stress, 2, 0.795, 0.85, 1.0)]
    [InlineData(InteractionModel.Stress, 3, 0.727, 0.75, 0.85)]
    public void The_models_lie_on_either_side_of_Converse_Labarre(
        InteractionModel model,
        int side,
        double formula,
        double least,
        double most)
    {
        var group = Settled(Grid(Square, side, side, 0.9), 200 * side * side, new() { Interaction = model });

        Near.Equal(formula, group.ConverseLabarre, 1e-3);
        Assert.InRange(group.Efficiency.Value / formula, least, most);
    }

    private static GroupSettlement Run(InteractionModel model, int rows, double outer, double centre) =>
        Settled(Example(rows, outer, centre), 600 * rows, new() { Interaction = model });
}
