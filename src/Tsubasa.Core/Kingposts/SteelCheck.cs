namespace Tsubasa.Core.Kingposts;

/// <summary>The section's resistance by EN 1993-1-1 §6.2, in kN and kN·m. The moment acts about both axes at once.</summary>
internal sealed record SectionResistance(
    double EccentricityMm,
    double Moment,
    double Axial,
    double BendingY,
    double BendingZ,
    double Utilisation);

/// <summary>The post above the pile. Class 4 has no resistance, and a post with no unbraced length has no buckling.</summary>
internal sealed record SteelCheck(
    string Grade,
    double YieldMpa,
    SectionClass Class,
    SectionResistance? Resistance,
    MemberBuckling? Buckling)
{
    public static SteelCheck Of(SoundPost post, string grade, double yieldMpa, KingpostSettings settings)
    {
        var sectionClass = SectionClass.Of(post.Section, yieldMpa);
        if (sectionClass.Value == 4)
        {
            return new(grade, yieldMpa, sectionClass, null, null);
        }

        var lengthMm = Units.Millimetres(post.Input.UnbracedLength);
        var leanMm = lengthMm is { } known && settings.PlumbRatio > 0 ? known / settings.PlumbRatio : 0;
        var eccentricity = settings.OffsetMm + leanMm;
        var (isPlastic, properties) = (sectionClass.Value <= 2, post.Properties);
        var actions = new Forces(post.Load, post.Load * eccentricity / 1000, post.Load * eccentricity / 1000);
        var strength = new Forces(properties.AreaMm2 * yieldMpa / 1000, Bending(properties.Y), Bending(properties.Z));

        // The linear sum of §6.2.1(7), which is safe for every class.
        var limit = new Forces(strength.N / settings.GammaM0, strength.My / settings.GammaM0, strength.Mz / settings.GammaM0);
        var utilisation = actions.N / limit.N + actions.My / limit.My + actions.Mz / limit.Mz;
        return new(
            grade,
            yieldMpa,
            sectionClass,
            new(eccentricity, actions.My, limit.N, limit.My, limit.Mz, utilisation),
            lengthMm is { } length ? MemberBuckling.Of(post, length, isPlastic, actions, strength, settings) : null);

        double Bending(AxisProperties axis) => (isPlastic ? axis.PlasticMm3 : axis.ElasticMm3) * yieldMpa / 1e6;
    }
}

/// <summary>An axial force in kN and two moments in kN·m: actions, or resistances.</summary>
internal readonly record struct Forces(double N, double My, double Mz);
