namespace Tsubasa.Cli.Tests;

public sealed class IfcInputTests : IDisposable
{
    private const string Model = """
        ISO-10303-21;HEADER;FILE_SCHEMA(('IFC2X3'));ENDSEC;DATA;
        #1=IFCPROJECT('0000000000000000000001',$,'Test',$,$,$,$,(),#2);
        #2=IFCUNITASSIGNMENT((#3));#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #4=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,0.3,0.012);#5=IFCDIRECTION((0.,0.,-1.));#6=IFCEXTRUDEDAREASOLID(#4,$,#5,20.);
        #7=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#6));#8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
        #10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCAXIS2PLACEMENT3D(#10,$,$);#12=IFCLOCALPLACEMENT($,#11);
        #13=IFCPILE('0000000000000000000002',$,'P1',$,$,#12,#8,$,.DRIVEN.,$);
        #20=IFCCARTESIANPOINT((1.,0.,0.));#21=IFCAXIS2PLACEMENT3D(#20,$,$);#22=IFCLOCALPLACEMENT($,#21);
        #23=IFCCOLUMN('0000000000000000000003',$,'Heipaal 2',$,$,#22,#8,$);
        ENDSEC;END-ISO-10303-21;
        """;

    private readonly TempFolder _folder = new();

    [Fact]
    public void A_pile_name_takes_more_elements_wherever_the_option_stands()
    {
        var path = _folder.Write("site.ifc", Model);

        var plain = ToolRun.Of("spacing", path, "--json");
        var named = ToolRun.Of("spacing", "--pile-name", "paal", path, "--json");

        Assert.Equal((0, 1), (plain.Exit, plain.Rows("piles").Length));
        Assert.Equal((1, 1.0), (named.Exit, named.Rows("clashes").Single().Number("distance_m")));
        Assert.All(named.Rows("piles"), pile => Assert.Equal((600, 20), (pile.Number("diameter_mm"), pile.Number("length_m"))));
    }

    [Fact]
    public void Names_may_be_repeated_and_left_out()
    {
        var path = _folder.Write("site.ifc", Model);

        var run = ToolRun.Of("spacing", path, "--pile-name", "x", "--pile-name", "paal", "--not-pile", "p1", "--json");

        Assert.Equal("Heipaal 2", run.Rows("piles").Single().Word("mark"));
    }

    [Fact]
    public void A_pile_that_cannot_be_read_is_refused_with_its_line()
    {
        var run = ToolRun.Of("spacing", _folder.Write("site.ifc", Model.Replace("#5,20.", "#5,$")));

        Assert.Equal(2, run.Exit);
        Assert.Contains("site.ifc:4: Pile P1 (#13 IFCPILE) cannot be read. #6 IFCEXTRUDEDAREASOLID", run.Error);
    }

    public void Dispose() => _folder.Dispose();
}
