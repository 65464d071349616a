using Tsubasa.Core.Findings;
using static Tsubasa.Core.Tests.Make;

namespace Tsubasa.Core.Tests.Capacity;

public class UpliftTests
{
    // 16 × 10 + 18 × 10 − 9.81 × 18.
    private const double Overburden = 163.42;

    private static double Pw(double overburden, double unitWeight, double h, double beta, double phi) =>
        Math.PI * 0.9 * (overburden + unitWeight * h / 2) * h * beta * Math.Tan(phi * Math.PI / 180);

    [Fact]
    public void A_plain_pile_follows_the_clause()
    {
        var design = Designed();

        // 2.82743 × (163.42 + 10.19) × 2 × 3.3 × 0.83910.
        Near.Equal(2718.47, design.Field("wing_uplift_kn"), 1e-5);
        Near.Equal(4773.07, design.Field("pu_kn"), 1e-5);
        Near.Equal(795.512, design.Field("pa_kn"), 1e-5);
        Near.Equal(1591.02, design.Field("pa_seismic_kn"), 1e-5);
    }

    [Theory]
    [InlineData(35, 2.1, 35)]
    [InlineData(37.5, 2.7, 37.5)]
    [InlineData(42, 4.1, 42)]
    [InlineData(48, 5.3, 45)]
    [InlineData(34.9, 0, 0)]
    public void Beta_is_interpolated_in_table_5(double phi, double beta, double usedPhi) =>
        Near.Equal(
            Pw(Overburden, 10.19, 2, beta, usedPhi),
            Designed(log: Log(Clay, Sand, Bearing with { FrictionAngle = phi })).Field("wing_uplift_kn"));

    [Theory]
    [InlineData(30, 2.25)]
    [InlineData(20.6, 0.6)]
    [InlineData(20.59, 0)]
    public void The_height_is_the_embedment_from_Dp_to_two_and_a_half_wings(double length, double height) =>
        Near.Equal(Pw(Overburden, 10.19, height, 3.3, 40), Designed(Make.Pile with { Length = length }).Field("wing_uplift_kn"));

    [Fact]
    public void Phi_is_estimated_from_N_and_reported()
    {
        var design = Designed(log: Log(Clay, Sand, Bearing with { FrictionAngle = null }));

        var phi = 15 + Math.Sqrt(600);
        Near.Equal(Pw(Overburden, 10.19, 2, 2.1 + 0.24 * (phi - 35), phi), design.Field("wing_uplift_kn"));
        design.Findings.Has("phi-estimated", Severity.Info);
    }

    [Theory]
    [InlineData(null, 340 - 196.2, 10.19)]
    [InlineData(-3.0, 340 - 196.2, 10.19)]
    [InlineData(30.0, 340, 20)]
    public void Water_is_at_the_surface_unless_it_is_known_to_be_lower(double? water, double overburden, double unitWeight) =>
        Near.Equal(
            Pw(overburden, unitWeight, 2, 3.3, 40),
            Designed(log: Log() with { WaterDepth = water }).Field("wing_uplift_kn"));

    [Fact]
    public void An_assumed_unit_weight_is_a_warning_only_where_uplift_rests_on_it()
    {
        var log = Log(Clay, Sand with { UnitWeight = null }, Bearing);

        Designed(log: log).Findings.Has("unit-weight-assumed", Severity.Info);
        var pulled = Designed(Make.Pile with { Loads = new() { Uplift = 400 } }, log);
        pulled.Findings.Has("unit-weight-assumed", Severity.Warning);
        Near.Equal(400 / 795.512, pulled.Utilisation, 1e-5);
    }
}
