using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Core.Ground;

internal static class SoilClasses
{
    public static bool IsGranular(this SoilClass soil) => soil is SoilClass.Sand or SoilClass.Gravel;

    public static bool IsCohesive(this SoilClass soil) => soil is SoilClass.Clay or SoilClass.Silt;

    public static Message Name(this SoilClass soil) => Text.Get("soil." + soil.ToKeyword());

    /// <summary>Total unit weight where none is given, kN/m³: on the light side, as weight only helps against uplift.</summary>
    public static double AssumedUnitWeight(this SoilClass soil) => soil switch
    {
        SoilClass.Sand => 18,
        SoilClass.Gravel => 19,
        SoilClass.Silt or SoilClass.MadeGround => 17,
        SoilClass.Peat => 11,
        SoilClass.Rock => 20,
        SoilClass.Topsoil => 15,
        _ => 16,
    };
}
