using Tsubasa.ViewModels.Forms;

namespace Tsubasa.ViewModels.Tests;

public sealed class FormTests
{
    private static readonly InputForm Form = new(
        Label("Cap"),
        [
            new FormHeading(Label("Size")),
            new NumberField("depth", Label("Depth"), Quantity.Metres, 1.2345678901) { Least = 0.3048, Most = 3.048 },
            new NumberField("load", Label("Load"), Quantity.Kilonewtons, null) { IsOptional = true },
            new NumberField("bars", Label("Bars"), Quantity.Count, 4),
            new NumberField("price", Label("Price"), Quantity.Number, null) { IsOptional = true },
            new TextField("by", Label("By"), "AB"),
            ChoiceField.Of("soil", Label("Soil"), Core.Ground.SoilClass.MadeGround, soil => $"{soil}"),
            new YesNoField("report", Label("Report"), true),
        ]);

    [Fact]
    public void An_untouched_form_gives_its_defaults_unrounded_in_any_unit()
    {
        var window = new FormViewModel(Form, InFeet);

        window.AcceptCommand.Execute(null);

        var answers = window.Answers;
        Assert.True(window.IsAccepted);
        Assert.Equal((1.2345678901, null, 4), (answers.Number("depth"), answers.OptionalNumber("load"), answers.Number("bars")));
        Assert.Equal(("AB", true), (answers.Words("by"), answers.YesNo("report")));
        Assert.Equal(Core.Ground.SoilClass.MadeGround, answers.Choice<Core.Ground.SoilClass>("soil"));
    }

    [Theory]
    [InlineData("5", 1.524)]
    [InlineData(" 2,5 ", 0.762)]
    [InlineData("1.250", 0.381)]
    [InlineData("10", 3.048)]
    public void A_number_is_typed_in_the_projects_unit(string typed, double metres)
    {
        var window = Typed("depth", typed);

        Assert.True(window.IsAccepted);
        Assert.Equal(metres, window.Answers.Number("depth"));
    }

    [Theory]
    [InlineData("depth", "", "Depth: Give a value.")]
    [InlineData("depth", "11", "Depth: The greatest value is 10.")]
    [InlineData("depth", "0.5", "Depth: The least value is 1.")]
    [InlineData("depth", "NaN", "Depth: Type a number")]
    [InlineData("load", "1 200", "Load: Type a number")]
    [InlineData("load", "1,200", "Load: This could be thousands or decimals.")]
    [InlineData("load", "1.200", "Load: This could be thousands or decimals.")]
    [InlineData("price", "12.000", "Price: This could be thousands or decimals.")]
    [InlineData("bars", "1.000", "Bars: This could be thousands or decimals.")]
    [InlineData("bars", "2.5", "Bars: Type a whole number.")]
    public void A_bad_number_keeps_the_form_open_and_is_named(string key, string typed, string message)
    {
        var window = Typed(key, typed);

        Assert.False(window.IsClosed);
        Assert.StartsWith(message, Assert.Single(window.Notices).Words);
    }

    [Fact]
    public void A_length_in_millimetres_may_be_meant_as_thousands()
    {
        var units = new DisplayUnits(new Dictionary<Quantity, DisplayUnit> { [Quantity.Metres] = new("mm", 1000) });

        var window = Typed("depth", "1.200", Metric with { Units = units });

        Assert.Contains("thousands or decimals", Assert.Single(window.Notices).Words);
    }

    [Fact]
    public void A_warning_holds_the_form_open_once_and_an_error_always()
    {
        var warned = new FormViewModel(Form with { Validate = _ => [Finding.Warning(Label("Thin"))] }, Metric);
        var refused = new FormViewModel(Form with { Validate = _ => [Finding.Error(Label("Too thin"))] }, Metric);

        warned.AcceptCommand.Execute(null);
        Assert.False(warned.IsClosed);
        warned.AcceptCommand.Execute(null);
        refused.AcceptCommand.Execute(null);
        refused.AcceptCommand.Execute(null);

        Assert.Equal((true, false), (warned.IsAccepted, refused.IsClosed));
    }

    [Fact]
    public void A_remembered_answer_that_no_longer_fits_gives_way_to_the_default()
    {
        var recalled = Form.StartingFrom(Form.Defaults.With("depth", 9.0).With("soil", "lava").With("bars", 6)).Defaults;

        Assert.Equal(
            (1.2345678901, "made_ground", 6),
            (recalled.Number("depth"), recalled.Words("soil"), recalled.Number("bars")));
    }

    private static FormViewModel Typed(string key, string typed, Display? display = null)
    {
        var window = new FormViewModel(Form, display ?? InFeet);
        window.Lines.OfType<NumberLine>().Single(line => line.Key == key).Entry.Typed = typed;
        window.AcceptCommand.Execute(null);
        return window;
    }
}
