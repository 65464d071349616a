using Tsubasa.Core.Driving.Waves;
using Tsubasa.Core.Ground;

namespace Tsubasa.Core.Driving;

/// <summary>Turns a log into the stages of a drive.</summary>
internal sealed class DrivingGround
{
    // The next segment goes on when the head is this far above the ground, m.
    private const double StickUp = 0.5;

    private const double SliceThickness = 0.25, IntoLayer = 0.05;

    private readonly DrivingJob _job;
    private readonly GroundProfile _profile;
    private readonly List<(double Top, double Bottom, double Friction, double Damping)> _slices = [];
    private readonly PileSegment[][] _pitched;

    public DrivingGround(DrivingJob job, GroundProfile profile)
    {
        (_job, _profile, _pitched) = (job, profile, Pitched(job.Segments));
        Layers = [.. profile.Strata.Take(profile.IndexAt(job.FinalDepth)!.Value + 1).Select(Slice)];
    }

    /// <summary>Those that the pile reaches.</summary>
    public IReadOnlyList<LayerResistance> Layers { get; }

    /// <summary>The pile as it stands after each splice.</summary>
    public static PileSegment[][] Pitched(IReadOnlyList<PileSegment> segments) =>
        [
            .. Enumerable
                .Range(1, segments.Count)
                .Where(count => count == segments.Count || !segments[count].IsAttached)
                .Select(count => segments.Take(count).ToArray()),
        ];

    /// <summary>
    /// At every step, on both sides of each boundary and of the hole's bottom, and before and after each splice.
    /// </summary>
    public Stage[] Stages()
    {
        var (step, last) = (_job.Settings.DepthStep, _job.FinalDepth);
        var changes = Layers
            .Select(layer => layer.Stratum.Bottom)
            .Concat(_pitched.Take(_pitched.Length - 1).Select(SpliceDepth))
            .Append(_job.PreboredDepth)
            .Where(depth => depth > 0)
            .SelectMany(depth => new[] { depth, depth + IntoLayer });
        var depths = Enumerable
            .Range(1, (int)(last / step))
            .Select(i => i * step)
            .Concat(changes)
            .Select(depth => Math.Round(depth, 6))
            .Where(depth => depth < last - 0.001)
            .Distinct()
            .OrderBy(depth => depth);
        return
        [
            .. depths.Select(depth => StageAt(depth, Array.Find(_pitched, pile => Reaches(pile, depth)) ?? _pitched[^1])),
            StageAt(last, _pitched[^1]),
        ];
    }

    private bool Reaches(PileSegment[] pile, double depth) => depth <= SpliceDepth(pile) + Units.LengthTolerance;

    private double SpliceDepth(PileSegment[] pile) => (pile.Sum(segment => segment.Length) - StickUp) / _job.LengthPerDepth;

    private Stage StageAt(double depth, PileSegment[] pile)
    {
        var (settings, along, section) = (_job.Settings, _job.LengthPerDepth, pile[0].Section);
        var layer = Layers[_profile.IndexAt(depth)!.Value];
        var toe = new ToeSoil(
            depth <= _job.PreboredDepth + Units.LengthTolerance ? 0 : ToeStress(layer, depth) * section.GrossArea,
            settings.ToeQuake ?? section.Width / (layer.IsHard ? 120 : 60),
            settings.ToeDamping);
        var shaft = _slices
            .TakeWhile(slice => slice.Top < depth)
            .Select(slice => new ShaftSoil(
                Math.Max(0, depth - slice.Bottom) * along,
                (depth - slice.Top) * along,
                slice.Friction,
                slice.Damping));
        return new(depth, pile, _job.Concrete, new([.. shaft], settings.ShaftQuake, toe));
    }

    private double ToeStress(LayerResistance layer, double depth) =>
        layer.Toe(depth / _job.Segments[0].Section.Width) * _job.Settings.ResistanceFactor;

    private LayerResistance Slice(Stratum stratum)
    {
        var layer = LayerResistance.Of(stratum, _job.Settings);
        var (top, bottom) = (Math.Max(stratum.Top, _job.PreboredDepth), Math.Min(stratum.Bottom, _job.FinalDepth));
        if (bottom - top <= Units.LengthTolerance || !layer.IsKnown)
        {
            return layer;
        }

        var count = (int)Math.Ceiling((bottom - top) / SliceThickness);
        var (thickness, sum) = ((bottom - top) / count, 0.0);
        for (var i = 0; i < count; i++)
        {
            var friction = layer.Friction(_profile.EffectiveStress(top + (i + 0.5) * thickness)) * _job.Settings.ResistanceFactor;
            _slices.Add((top + i * thickness, top + (i + 1) * thickness, friction, layer.Damping));
            sum += friction;
        }

        return layer with { MeanFriction = sum / count, ToeAtBottom = ToeStress(layer, bottom) };
    }
}
