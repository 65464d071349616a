using Tsubasa.Core;

namespace Tsubasa.Exchange.BoringXml;

internal sealed record Ellipsoid(double Radius, double InverseFlattening)
{
    private static readonly Ellipsoid Bessel = new(6_377_397.155, 299.1528128);

    public static Ellipsoid Grs80 { get; } = new(6_378_137, 298.257222101);

    public double ThirdFlattening => 1 / (2 * InverseFlattening - 1);

    public double EccentricitySquared => (2 * InverseFlattening - 1) / (InverseFlattening * InverseFlattening);

    /// <summary>From the Tokyo datum to JGD2000 by the shift of EPSG:15483, good to 9 m on the main islands.</summary>
    public static (double Latitude, double Longitude) FromTokyoDatum(double latitude, double longitude)
    {
        var (phi, lambda) = (Units.Radians(latitude), Units.Radians(longitude));
        var normal = Bessel.Normal(phi);
        var x = normal * Math.Cos(phi) * Math.Cos(lambda) - 146.414;
        var y = normal * Math.Cos(phi) * Math.Sin(lambda) + 507.337;
        var z = normal * (1 - Bessel.EccentricitySquared) * Math.Sin(phi) + 680.507;

        // Each pass gains two digits of latitude.
        for (var pass = 0; pass < 5; pass++)
        {
            phi = Math.Atan2(z + Grs80.EccentricitySquared * Grs80.Normal(phi) * Math.Sin(phi), Math.Sqrt(x * x + y * y));
        }

        return (Units.Degrees(phi), Units.Degrees(Math.Atan2(y, x)));
    }

    private double Normal(double phi) => Radius / Math.Sqrt(1 - EccentricitySquared * Math.Sin(phi) * Math.Sin(phi));
}
