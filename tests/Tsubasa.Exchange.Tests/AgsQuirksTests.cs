using Tsubasa.Core.Ground;

namespace Tsubasa.Exchange.Tests;

/// <summary>Ways in which real AGS files bend the rules.</summary>
public class AgsQuirksTests
{
    private const string Hole =
        "GROUP,LOCA\nHEADING,LOCA_ID,LOCA_GL\nDATA,BH1,Null\n"
        + "GROUP,ABBR\nHEADING,ABBR_HDNG,ABBR_CODE,ABBR_DESC\nDATA,GEOL_GEOL,UCK,Upper Chalk\nDATA,GEOL_LEG,803,Sandy GRAVEL\n"
        + "GROUP,GEOL\nHEADING,LOCA_ID,GEOL_TOP,GEOL_BASE,GEOL_DESC,GEOL_LEG,GEOL_GEOL\nDATA,BH1,0,9,Dense sandy GRAVEL,";

    [Theory]
    [InlineData("102,", SoilClass.MadeGround)]
    [InlineData("504,MGR(G)", SoilClass.MadeGround)]
    [InlineData(",[Made Ground]", SoilClass.MadeGround)]
    [InlineData("504,UCK", SoilClass.Rock)]
    [InlineData("801,", SoilClass.Rock)]
    [InlineData("803,", SoilClass.Gravel)] // This file gives the code its own meaning.
    [InlineData("504,LMG", SoilClass.Gravel)]
    public void A_gravel_that_its_codes_call_fill_or_rock_does_not_bear(string codes, SoilClass soil)
    {
        var log = Read.Logs(Hole + codes).Items[0];

        Assert.Equal((soil, soil == SoilClass.Gravel ? 0 : 1), (log.Layers[0].Soil, log.Findings.Count));
    }

    [Fact]
    public void A_null_level_a_slip_in_one_density_and_a_broken_unread_group_leave_the_log_usable()
    {
        var log = Read.Logs(
            Hole
                + ",\nGROUP,SAMP\n\"never closed\nGROUP,LDEN\nHEADING,LOCA_ID,SAMP_TOP,LDEN_BDEN\n"
                + "DATA,BH1,1,2.0\nDATA,BH1,2,20.5").Items[0];

        Assert.Equal((null, "ags-specimen-skipped"), (log.GroundLevel, Assert.Single(log.Findings).Code));
        Near.Equal(2 * 9.80665, log.Layers[0].UnitWeight);
    }

    [Fact]
    public void Abbreviations_that_cannot_be_read_are_reported_as_chalk_may_then_pass_for_gravel()
    {
        var read = Read.Logs(Hole.Replace("DATA,GEOL_LEG", "DTA,GEOL_LEG") + "504,UCK");

        Assert.Equal(("ags-abbreviations-unread", "log1.txt:7"), (Assert.Single(read.Findings).Code, read.Findings[0].Source));
    }

    [Fact]
    public void A_specimen_is_never_above_its_sample()
    {
        var log = Read.Logs(
            Hole + ",\nDATA,BH1,9,30,Stiff CLAY,,\n"
            + "GROUP,LDEN\nHEADING,LOCA_ID,SAMP_TOP,SPEC_DPTH,LDEN_BDEN\nDATA,BH1,20,0.05,2.0\nDATA,BH1,8.9,9.1,2.2").Items[0];

        Assert.Null(log.Layers[0].UnitWeight);
        Near.Equal(2.1 * 9.80665, log.Layers[1].UnitWeight);
    }

    [Fact]
    public void Text_cut_inside_a_word_is_joined_where_the_file_keeps_its_spaces()
    {
        var log = Read.Logs(
            "**GEOL\n*HOLE_ID,*GEOL_TOP,*GEOL_BASE,*GEOL_DESC\nB,0,1,\"Dense \"\n<CONT>,,,\"SAND (MADE GR\"\n"
                + "<CONT>,,,\"OUND)\"").Items[0];

        Assert.Equal(("Dense SAND (MADE GROUND)", SoilClass.MadeGround), (log.Layers[0].Description, log.Layers[0].Soil));
    }

    [Fact]
    public void A_penetration_typed_in_metres_is_not_read_as_centimetres() =>
        Near.Equal(
            200,
            Read.Logs(Hole + ",\nGROUP,ISPT\nHEADING,LOCA_ID,ISPT_TOP,ISPT_NVAL\nDATA,BH1,2,50/0.075").Items[0].Tests[0].N);
}
