using System.Numerics;
using Tsubasa.Core;

namespace Tsubasa.Exchange.BoringXml;

/// <summary>A zone of Japan's plane rectangular system on JGD2011 (EPSG:6669 to 6687), in transverse Mercator.</summary>
internal sealed class PlaneZone
{
    private const double Scale = 0.9999;

    // The latitude of each origin in degrees, and its longitude in degrees and minutes.
    private static readonly (int Latitude, int Degrees, int Minutes)[] Origins =
    [
        (33, 129, 30),
        (33, 131, 0),
        (36, 132, 10),
        (33, 133, 30),
        (36, 134, 20),
        (36, 136, 0),
        (36, 137, 10),
        (36, 138, 30),
        (36, 139, 50),
        (40, 140, 50),
        (44, 140, 15),
        (44, 142, 15),
        (44, 144, 15),
        (26, 142, 0),
        (26, 127, 30),
        (26, 124, 0),
        (26, 131, 0),
        (20, 136, 0),
        (26, 154, 0),
    ];

    private PlaneZone(int number) => Number = number;

    public int Number { get; }

    /// <summary>Zones XIV to XIX, where the Tokyo datum is out by up to 800 m.</summary>
    public bool IsRemoteIslands => Number >= 14;

    public static PlaneZone Numbered(int number) =>
        number >= 1 && number <= Origins.Length
            ? new(number)
            : throw new InputException(Text.Get("zone-unknown", number, Origins.Length), null);

    /// <summary>Metres from the origin. Japanese surveys call the northing X and the easting Y.</summary>
    public (double East, double North) Project(double latitude, double longitude)
    {
        var (origin, degrees, minutes) = Origins[Number - 1];
        var point = Krueger(latitude, longitude - degrees - minutes / 60.0) - Krueger(origin, 0);
        return (point.Imaginary, point.Real);
    }

    /// <summary>Krüger's series to the third power of n, good to a millimetre: northing + i × easting.</summary>
    private static Complex Krueger(double latitude, double fromMeridian)
    {
        var (n, e) = (Ellipsoid.Grs80.ThirdFlattening, Math.Sqrt(Ellipsoid.Grs80.EccentricitySquared));
        var (sine, lambda) = (Math.Sin(Units.Radians(latitude)), Units.Radians(fromMeridian));
        var t = Math.Sinh(Atanh(sine) - e * Atanh(e * sine));
        var sphere = new Complex(Math.Atan2(t, Math.Cos(lambda)), Atanh(Math.Sin(lambda) / Math.Sqrt(1 + t * t)));
        var series =
            sphere
            + (n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16) * Complex.Sin(2 * sphere)
            + (13 * n * n / 48 - 3 * n * n * n / 5) * Complex.Sin(4 * sphere)
            + 61 * n * n * n / 240 * Complex.Sin(6 * sphere);
        return Scale * Ellipsoid.Grs80.Radius / (1 + n) * (1 + n * n / 4) * series;
    }

    private static double Atanh(double x) => Math.Log((1 + x) / (1 - x)) / 2;
}
