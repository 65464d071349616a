namespace Tsubasa.Core.Results;

internal static class Quantities
{
    public static string Symbol(this Quantity quantity) => quantity switch
    {
        Quantity.Metres => "m",
        Quantity.Millimetres => "mm",
        Quantity.Degrees => "°",
        Quantity.Kilograms => "kg",
        Quantity.Kilonewtons => "kN",
        Quantity.KilonewtonMetres => "kN·m",
        Quantity.Kilopascals => "kPa",
        Quantity.Megapascals => "MPa",
        Quantity.KilonewtonsPerMetre => "kN/m",
        Quantity.KilonewtonsPerCubicMetre => "kN/m³",
        Quantity.KilonewtonsPerRadian => "kN/rad",
        Quantity.KilonewtonMetresPerRadian => "kN·m/rad",
        _ => "",
    };
}
