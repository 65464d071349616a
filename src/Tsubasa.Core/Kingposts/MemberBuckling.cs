namespace Tsubasa.Core.Kingposts;

/// <summary>About one axis, by EN 1993-1-1 §6.3.1: Lcr, i, Ncr and Nb,Rd in kN, and the load over Nb,Rd.</summary>
internal sealed record FlexuralBuckling(
    double LengthMm,
    double GyrationMm,
    double Critical,
    BucklingCurve Curve,
    double Resistance,
    double Ratio)
{
    public double Slenderness => LengthMm / GyrationMm;
}

/// <summary>Of an H section under a uniform moment, by §6.3.2.2. Mcr is in kN·m.</summary>
internal sealed record LateralBuckling(
    double LengthMm, double TorsionMm4, double WarpingMm6, double Critical, BucklingCurve Curve);

/// <summary>The member under compression and bending, by §6.3.3. The two bending resistances are in kN·m.</summary>
internal sealed record MemberBuckling(
    FlexuralBuckling Y,
    FlexuralBuckling Z,
    LateralBuckling? Lateral,
    InteractionFactors Factors,
    double BendingY,
    double BendingZ,
    double UtilisationY,
    double UtilisationZ)
{
    public const double YoungsModulusMpa = 210_000, ShearModulusMpa = 81_000;

    public double Slenderness => Math.Max(Y.Slenderness, Z.Slenderness);

    public double Utilisation => Math.Max(UtilisationY, UtilisationZ);

    public static MemberBuckling Of(
        SoundPost post,
        double lengthMm,
        bool isPlastic,
        Forces actions,
        Forces strength,
        KingpostSettings settings)
    {
        var curves = BucklingCurve.Flexural(post.Section);
        var y = Flexural(post.Properties.Y, settings.BucklingFactorY * lengthMm, curves.Y);
        var z = Flexural(post.Properties.Z, settings.BucklingFactorZ * lengthMm, curves.Z);
        var isOpen = post.Section.Shape == PostShape.H;
        var lateral = isOpen ? LateralOf(post, Math.Max(lengthMm, z.LengthMm), strength.My) : null;
        var k = InteractionFactors.Of(y, z, isPlastic, isOpen);
        var (aboutY, aboutZ) = ((lateral?.Curve.Chi ?? 1) * strength.My / settings.GammaM1, strength.Mz / settings.GammaM1);

        // (6.61) and (6.62).
        var (my, mz) = (actions.My / aboutY, actions.Mz / aboutZ);
        return new(y, z, lateral, k, aboutY, aboutZ, y.Ratio + k.Yy * my + k.Yz * mz, z.Ratio + k.Zy * my + k.Zz * mz);

        FlexuralBuckling Flexural(AxisProperties axis, double length, char name)
        {
            var critical = EulerNewtons(axis, length) / 1000;
            var curve = new BucklingCurve(name, Math.Sqrt(strength.N / critical));
            var resistance = curve.Chi * strength.N / settings.GammaM1;
            var gyration = Math.Sqrt(axis.InertiaMm4 / post.Properties.AreaMm2);
            return new(length, gyration, critical, curve, resistance, actions.N / resistance);
        }
    }

    private static double EulerNewtons(AxisProperties axis, double lengthMm) =>
        Math.PI * Math.PI * YoungsModulusMpa * axis.InertiaMm4 / (lengthMm * lengthMm);

    private static LateralBuckling LateralOf(SoundPost post, double lengthMm, double strength)
    {
        var (s, minor) = (post.Section, post.Properties.Z);

        // Of the three plates alone: fillets and welds only add to it.
        var flanges = 2 * (s.WidthMm - 0.63 * s.FlangeMm) * Math.Pow(s.FlangeMm, 3);
        var torsion = (flanges + (s.DepthMm - 2 * s.FlangeMm) * Math.Pow(s.WebMm, 3)) / 3;
        var warping = minor.InertiaMm4 * Math.Pow(s.DepthMm - s.FlangeMm, 2) / 4;
        var euler = EulerNewtons(minor, lengthMm);
        var critical = euler * Math.Sqrt(warping / minor.InertiaMm4 + ShearModulusMpa * torsion / euler) / 1e6;
        return new(lengthMm, torsion, warping, critical, new(BucklingCurve.LateralTorsional(s), Math.Sqrt(strength / critical)));
    }
}
