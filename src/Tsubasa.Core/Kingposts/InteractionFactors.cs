namespace Tsubasa.Core.Kingposts;

/// <summary>EN 1993-1-1 Annex B for a uniform moment, where every Cm is 1: Table B.2 for an H, and Table B.1 otherwise.</summary>
internal sealed record InteractionFactors(double Yy, double Yz, double Zy, double Zz)
{
    private const double CmLT = 1;

    public static InteractionFactors Of(FlexuralBuckling y, FlexuralBuckling z, bool isPlastic, bool isOpen)
    {
        // Each of the tables' limits is its formula at a slenderness of 1. Past its buckling load a post has failed
        // already, and the formulas, which could turn negative, are held there.
        var (ly, lz) = (Math.Min(y.Curve.Slenderness, 1), Math.Min(z.Curve.Slenderness, 1));
        var (ny, nz) = (Math.Min(y.Ratio, 1), Math.Min(z.Ratio, 1));
        if (!isPlastic)
        {
            var (elasticY, elasticZ) = (1 + 0.6 * ly * ny, 1 + 0.6 * lz * nz);
            return new(elasticY, elasticZ, isOpen ? 1 - 0.05 * lz * nz / (CmLT - 0.25) : 0.8 * elasticY, elasticZ);
        }

        var yy = 1 + (ly - 0.2) * ny;
        var zz = 1 + (isOpen ? 2 * lz - 0.6 : lz - 0.2) * nz;
        var twisting = 1 - 0.1 * lz * nz / (CmLT - 0.25);
        return new(yy, 0.6 * zz, !isOpen ? 0.6 * yy : lz < 0.4 ? Math.Min(0.6 + lz, twisting) : twisting, zz);
    }
}
