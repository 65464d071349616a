namespace Tsubasa.Core.Ground;

internal static class SoilColours
{
    /// <summary>The colour of a soil in every drawing, window and model.</summary>
    public static (byte Red, byte Green, byte Blue) Colour(this SoilClass soil) => soil switch
    {
        SoilClass.Sand => (243, 222, 145),
        SoilClass.Gravel => (229, 174, 104),
        SoilClass.Clay => (168, 191, 209),
        SoilClass.Silt => (197, 208, 168),
        SoilClass.Peat => (150, 124, 104),
        SoilClass.Rock => (188, 168, 196),
        SoilClass.Topsoil => (143, 179, 124),
        SoilClass.MadeGround => (196, 196, 196),
        _ => (245, 205, 215),
    };
}
