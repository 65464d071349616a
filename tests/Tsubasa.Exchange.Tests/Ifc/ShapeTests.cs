using Tsubasa.Core.Piles;
using static Tsubasa.Exchange.Tests.Ifc.Model;

namespace Tsubasa.Exchange.Tests.Ifc;

public class ShapeTests
{
    /// <summary>Each draws a round pile 600 mm across, from level 0 to −20 m.</summary>
    internal static readonly Dictionary<string, Func<Model, string[]>> Drawings = new()
    {
        ["extrusion"] = m => [m.Shaft()],
        ["two lengths"] = m => [m.Extrude(m.Circle(600), 8000), m.Extrude(m.Circle(600), 12_000, m.Frame(z: -8000))],
        ["stout rings"] = m => [.. Enumerable.Range(0, 20).Select(i => m.Extrude(m.Circle(600), 1000, m.Frame(z: -1000 * i)))],
        ["starter bars"] = m => [m.Extrude(m.Circle(25), 3000, m.Frame(200, 0, 900)), m.Shaft()],
        ["trimmed arcs"] = m =>
            [m.Extrude(m.Area(m.Add($"IFCCOMPOSITECURVE(({Arc(m, 0, 180)},{Arc(m, 180, 360)}),.F.)")), 20_000)],
        ["indexed arcs"] = m => [m.Extrude(m.Area(IndexedCircle(m)), 20_000)],
        ["cylinder"] = m => [m.Add($"IFCCSGSOLID({m.Add($"IFCRIGHTCIRCULARCYLINDER({m.Frame(z: -20_000)},20000.,300.)")})")],
        ["swept disk"] = m => [m.Add($"IFCSWEPTDISKSOLID({m.Polyline([0, 0, 0], [0, 0, -40_000])},300.,$,0.,0.5)")],
        ["swept area"] = m =>
            [
                m.Add(
                    $"IFCFIXEDREFERENCESWEPTAREASOLID({m.Circle(600)},$,"
                        + $"{m.Polyline([0, 0, 0], [0, 0, -20_000])},$,$,{m.Direction(1, 0, 0)})"),
            ],
        ["revolved"] = m => [Revolved(m, [0, 0], [300, 0], [300, -20_000], [0, -20_000], [0, 0])],
        ["mesh"] = m => [m.Lathe(12, [(0, 0), (300, 0), (300, -20_000), (0, -20_000)])],
        ["fine mesh"] = m => [m.Lathe(30, [.. Enumerable.Range(0, 41).Select(i => (300.0, -500.0 * i))])],
        ["pointed"] = m => [m.Lathe(24, [(300, 0), (300, -19_400), (0, -20_000)])],
        ["advanced brep"] = m => [AdvancedBrep(m)],
        ["clipped on a slope"] = m =>
            [Less(m, m.Extrude(m.Circle(600), 23_000, m.Frame(z: 3000)), HalfSpace(m, [0, 1, 2], ".F."))],
        ["clipped from below"] = m =>
            [Less(m, m.Extrude(m.Circle(600), 23_000, m.Frame(z: 3000)), HalfSpace(m, [0, 0, -1], ".T."))],
        ["cut by a cap"] = m =>
            [
                Less(
                    m,
                    m.Extrude(m.Circle(600), 20_500, m.Frame(z: 500)),
                    m.Extrude(m.Rectangle(2000, 2000), 900, m.Frame(z: 900))),
            ],
        ["scaled map"] = m =>
            [
                m.Mapped(
                    m.Add($"IFCREPRESENTATIONMAP({m.Frame()},{m.Body(m.Extrude(m.Circle(300), 1000, m.Frame(50)))})"),
                    $"IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({m.Direction(0, 1, 0)},{m.Direction(-1, 0, 0)},"
                        + $"{m.Point(0, -100, 0)},2.,$,2.,20.)"),
            ],
        ["mirrored map"] = m =>
            [
                m.Mapped(
                    m.Add($"IFCREPRESENTATIONMAP({m.Frame()},{m.Body(m.Extrude(m.Circle(600), 20_000, m.Frame(0, 700)))})"),
                    $"IFCCARTESIANTRANSFORMATIONOPERATOR3D({m.Direction(1, 0, 0)},{m.Direction(0, -1, 0)},"
                        + $"{m.Point(0, 700, 0)},$,$)"),
            ],
    };

    public static TheoryData<string> DrawingNames => [.. Drawings.Keys];

    [Theory]
    [MemberData(nameof(DrawingNames))]
    public void Every_way_to_draw_a_pile_gives_its_axis_and_diameter_at_any_rake(string drawing)
    {
        var random = new Random(4);
        foreach (var batter in new[] { 0, 2 + 40 * random.NextDouble(), 2 + 40 * random.NextDouble() })
        {
            var (model, azimuth) = (new Model(), 360 * random.NextDouble());
            var (tilt, turn) = (batter * Math.PI / 180, azimuth * Math.PI / 180);
            double[] up = [-Math.Sin(tilt) * Math.Sin(turn), -Math.Sin(tilt) * Math.Cos(turn), Math.Cos(tilt)];
            model.Element("IFCPILE", "P1", model.Place(model.Frame(5e8, 2e9, -1500, up)), Drawings[drawing](model));

            var pile = model.Single();

            Assert.Equal((new Point3(5e5, 2e6, -1.5), 20, 0.6), (pile.Head, pile.Length, pile.Diameter));
            Assert.Equal((PileKind.Round, null, null), (pile.Kind, pile.Wall, pile.WingDiameter));
            Assert.Equal(batter, pile.Batter, 1e-5);
            Assert.Equal(batter == 0 ? -1 : azimuth, pile.Azimuth ?? -1, 1e-4);
        }
    }

    [Theory]
    [InlineData("disc")]
    [InlineData("sloping plates")]
    [InlineData("one mesh")]
    public void A_plate_at_the_toe_is_a_wing_and_not_the_diameter(string wing)
    {
        var m = new Model();
        m.Pile(
            wing switch
            {
                "disc" => [m.Extrude(m.Circle(1200), 40, m.Frame(z: -19_960)), m.Extrude(m.Pipe(600, 12), 20_000)],
                "sloping plates" => [m.Extrude(m.Pipe(600, 12), 20_000), HalfWing(m, 1), HalfWing(m, -1)],
                _ =>
                [
                    m.Lathe(36, [(288, 0), (300, 0), (300, -19_960), (600, -19_960), (600, -20_000), (288, -20_000), (288, 0)]),
                ],
            });

        var pile = m.Single();

        Assert.Equal((PileKind.Tsubasa, 20, 0.6, 0.012), (pile.Kind, pile.Length, pile.Diameter, pile.Wall));

        // The corner of a sloping plate 32 mm thick stands a little outside its circle.
        Assert.Equal(1.2, pile.WingDiameter!.Value, wing == "sloping plates" ? 2e-3 : 1e-9);
    }

    [Theory]
    [InlineData("bell")]
    [InlineData("square plate")]
    [InlineData("collar")]
    public void Other_widenings_are_no_wing(string part)
    {
        var m = new Model();
        m.Pile(
            part switch
            {
                "bell" => [m.Lathe(24, [(300, 0), (300, -19_550), (600, -19_850), (600, -20_000)])],
                "square plate" => [m.Shaft(), m.Extrude(m.Rectangle(900, 900), 40, m.Frame(z: -19_960))],
                _ => [m.Shaft(), m.Extrude(m.Circle(1200), 40, m.Frame(z: -14_000))],
            });

        var pile = m.Single("ifc-section-varies");

        Assert.Equal((PileKind.Round, 0.6, 20), (pile.Kind, pile.Diameter, pile.Length));
    }

    [Fact]
    public void A_square_pile_is_measured_by_its_side_however_it_is_turned_or_extruded()
    {
        var m = new Model();
        m.Pile(m.Extrude(m.Rectangle(12_000, 350), 350, m.Frame(105, 140, -6000, axis: [3, 4, 0], xAxis: [0, 0, 1])));

        var pile = m.Single();

        Assert.Equal((PileKind.Square, 0.35, 12, default(Point3)), (pile.Kind, pile.Diameter, pile.Length, pile.Head));
    }

    [Theory]
    [InlineData("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,300.,400.)")]
    [InlineData("IFCISHAPEPROFILEDEF(.AREA.,$,$,400.,400.,13.,21.,$,$,$)")]
    public void Another_section_is_a_square_on_its_longer_side_with_a_warning(string profile)
    {
        var m = new Model();
        m.Pile(m.Extrude(m.Add(profile), 9000));

        Assert.Equal(0.4, m.Single("ifc-section-other").Diameter);
    }

    [Fact]
    public void Piles_that_are_alike_in_plan_keep_their_own_lengths_and_shapes()
    {
        var m = new Model();
        m.Pile(m.Lathe(12, [(300, 0), (300, -9000)]));
        m.Pile(m.Lathe(12, [(300, 500), (300, -14_000)]));
        m.Pile(m.Lathe(12, [(300, 0), (300, -900)]));
        m.Pile(m.Extrude(m.Pipe(600, 12), 9000));
        m.Pile(m.Extrude(m.Pipe(600, 12), 11_000, m.Frame(z: -2000)));
        m.Pile(m.Extrude(m.Pipe(600, 9), 11_000));

        Assert.Equal<(double?, double?, double?)>(
            [(0, 9, null), (0.5, 14.5, null), (null, null, null), (0, 9, 0.012), (-2, 11, 0.012), (0, 11, 0.009)],
            m.Read().Items.Select(entry => (entry.Pile?.Head.Z, entry.Pile?.Length, entry.Pile?.Wall)));
    }

    [Fact]
    public void A_slanting_extrusion_runs_between_the_centres_of_its_ends()
    {
        var m = new Model();
        m.Pile(m.Add($"IFCEXTRUDEDAREASOLID({m.Circle(600)},$,{m.Direction(1, 0, -5)},15000.)"));

        var pile = m.Single();

        Assert.Equal((default(Point3), 15), (pile.Head, pile.Length));
        Assert.Equal(Math.Atan(0.2) * 180 / Math.PI, pile.Batter, 1e-6);
        Assert.Equal(0.6, pile.Diameter, 0.01);
    }

    [Fact]
    public void An_opening_shortens_a_pile_and_a_notch_is_reported()
    {
        var m = new Model();
        var pile = m.Pile(m.Shaft(top: 400));
        Open(m.Extrude(m.Circle(600), 400, m.Frame(z: 400)));
        Assert.Equal(19.6, m.Single().Length);

        Open(m.Extrude(m.Circle(100), 500));
        Assert.Equal(19.6, m.Single("ifc-cut-ignored").Length);

        void Open(string solid) =>
            m.Relate("IFCRELVOIDSELEMENT", pile, m.Element("IFCOPENINGELEMENT", "", m.Place(m.Frame()), solid));
    }

    private static string Arc(Model m, double from, double to)
    {
        var circle = m.Add($"IFCCIRCLE({m.Plane()},300.)");
        var arc = m.Add(
            $"IFCTRIMMEDCURVE({circle},(IFCPARAMETERVALUE({Real(from)})),(IFCPARAMETERVALUE({Real(to)})),.T.,.PARAMETER.)");
        return m.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{arc})");
    }

    private static string IndexedCircle(Model m)
    {
        var points = m.Add("IFCCARTESIANPOINTLIST2D(((300.,0.),(0.,300.),(-180.,240.),(0.,-300.)))");
        return m.Add($"IFCINDEXEDPOLYCURVE({points},(IFCARCINDEX((1,2,3)),IFCARCINDEX((3,4,1))),.F.)");
    }

    private static string Revolved(Model m, params double[][] outline)
    {
        var axis = m.Add($"IFCAXIS1PLACEMENT({m.Point(0, 0, 0)},{m.Direction(0, 1, 0)})");
        return m.Add($"IFCREVOLVEDAREASOLID({m.Area(m.Polyline(outline))},{m.Frame(axis: [0, -1, 0])},{axis},360.)");
    }

    private static string HalfWing(Model m, int side)
    {
        var points = m.Add($"IFCCARTESIANPOINTLIST2D(((600.,0.),(0.,{Real(600 * side)}),(-600.,0.)))");
        var half = m.Add($"IFCINDEXEDPOLYCURVE({points},(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),.F.)");
        return m.Extrude(m.Area(half), 32, m.Frame(z: -20_000, axis: [0.18 * side, 0, 1]));
    }

    private static string HalfSpace(Model m, double[] normal, string agreement) =>
        m.Add($"IFCHALFSPACESOLID({m.Add($"IFCPLANE({m.Frame(axis: normal)})")},{agreement})");

    private static string Less(Model m, string solid, string cut) => m.Add($"IFCBOOLEANRESULT(.DIFFERENCE.,{solid},{cut})");

    private static string AdvancedBrep(Model m)
    {
        var surface = m.Add($"IFCCYLINDRICALSURFACE({m.Frame()},300.)");
        var bounds = new[] { 0, -20_000 }.Select(level =>
        {
            var vertex = m.Add($"IFCVERTEXPOINT({m.Point(300, 0, level)})");
            var edge = m.Add($"IFCEDGECURVE({vertex},{vertex},{m.Add($"IFCCIRCLE({m.Frame(z: level)},300.)")},.T.)");
            return m.Add($"IFCFACEBOUND({m.Add($"IFCEDGELOOP(({m.Add($"IFCORIENTEDEDGE(*,*,{edge},.T.)")}))")},.T.)");
        });
        return m.Add($"IFCADVANCEDBREP({m.Add($"IFCCLOSEDSHELL(({m.Add($"IFCADVANCEDFACE({List(bounds)},{surface},.T.)")}))")})");
    }
}
