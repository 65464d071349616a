using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Core.Driving;

/// <summary>Puts a study's checks, remedies and assumptions into words.</summary>
internal static class DrivingFindings
{
    private const double Mpa = Units.KilopascalsPerMegapascal;
    private const string Tcvn9394 = "TCVN 9394:2012";

    /// <summary>One sentence for each remedy, or for why there is none.</summary>
    public static IEnumerable<Message> Remedies(DrivingStudy study)
    {
        if (study.Remedy is not { } remedy)
        {
            yield return Text.Get("drive-remedy-unknown");
            yield break;
        }

        var stuck = study.Steps.FirstOrDefault(step => step.SafeDrop is not { Refuses: false });
        var drops = study.Steps.Select(step => step.SafeDrop?.Drop).ToList();
        yield return stuck is not null ? Text.Get("drive-remedy-no-drop", When(stuck))
        : remedy.Drop is { } drop ? Text.Get("drive-remedy-drop", drop)
        : Text.Get("drive-remedy-drops", drops.Min(), drops.Max());
        yield return remedy.Cushion switch
        {
            { Thickness: { } thickness } => Text.Get("drive-remedy-thickness", Units.Millimetres(thickness)),
            { Stiffness: { } stiffness } => Text.Get("drive-remedy-stiffness", stiffness),
            _ => Text.Get("drive-remedy-no-cushion"),
        };
        var strand = study.Job.Concrete.Strand;
        yield return remedy.Strands is { } strands ? Text.Get("drive-remedy-strands", strands, strand.AreaMm2, strand.Force)
        : remedy.StrandsForTension is { } some ? Text.Get("drive-remedy-tension-strands", some, strand.AreaMm2, strand.Force)
        : Text.Get("drive-remedy-no-strands");
        if (study.Ground is null || study.UnknownStrata.Any())
        {
            yield return Text.Get("drive-remedy-untried");
        }
    }

    public static Message Name(this CheckState state) => Text.Get("drive.state." + state.ToKeyword());

    /// <summary>Such as "with the toe at 4.5 m and 18 m of pile".</summary>
    public static Message When(DrivingStep step) =>
        step.ToeDepth is { } depth ? Text.Get("drive.at-depth", depth, step.Length) : Text.Get("drive.at-length", step.Length);

    public static IEnumerable<Finding> Of(DrivingStudy study) =>
        Stresses(study).Concat(Penetration(study)).Concat(Assumptions(study));

    private static IEnumerable<Finding> Stresses(DrivingStudy study)
    {
        var (pressed, pulled) = (study.GoverningCompression, study.GoverningTension);
        if (pressed.Compression is { State: CheckState.Failed, Peak: var high, Limit: var most })
        {
            var clause = study.Job.Concrete.CompressionRule == CompressionRule.Aashto ? "AASHTO LRFD" : "TCVN 7888:2014";
            yield return Finding.Error(
                Text.Get("drive-compression-exceeded", high.Stress / Mpa, most / Mpa, high.BelowHead, When(pressed)),
                clause);
        }

        var (state, peak, limit) = (pulled.Tension.State, pulled.Tension.Peak, pulled.Tension.Limit);
        if (state == CheckState.Failed)
        {
            yield return Finding.Error(
                Text.Get("drive-tension-exceeded", peak.Stress / Mpa, limit / Mpa, peak.BelowHead, When(pulled)));
        }
        else if (state == CheckState.Marginal)
        {
            var prestress = study.Limits[pulled.Tension.Segment].Prestress;
            yield return Finding.Warning(
                Text.Get("drive-tension-marginal", peak.Stress / Mpa, prestress / Mpa, limit / Mpa, When(pulled)));
        }

        if (study.Limits.Any(limits => limits.Compression is null))
        {
            yield return Finding.Warning(Text.Get("drive-compression-not-checked"));
        }

        if (study.Limits.Any(limits => limits.Prestress is null))
        {
            yield return Finding.Warning(Text.Get("drive-tension-not-checked"));
        }
    }

    private static IEnumerable<Finding> Penetration(DrivingStudy study)
    {
        if (study.Ground is null)
        {
            yield return Finding.Warning(Text.Get("drive-no-soil"));
            yield break;
        }

        var job = study.Job;
        if (study.FirstRefusal is { } refusal)
        {
            yield return Finding.Error(
                Text.Get("drive-refusal", refusal.ToeDepth, job.FinalDepth, job.Settings.RefusalBlowsPerMetre));
        }

        foreach (var stratum in study.UnknownStrata)
        {
            yield return Finding.Warning(Text.Get("drive-stratum-unknown", stratum.Name)).At(stratum.Layer.Source);
        }

        var running = study.Steps.Where(step => step.Blow.Set is null && step.ToeDepth > job.PreboredDepth).ToList();
        if (running.Count > 0)
        {
            yield return Finding.Warning(Text.Get("drive-pile-runs", running[0].ToeDepth, running[^1].ToeDepth));
        }

        if (job.FinalDepth - job.Length / job.LengthPerDepth is var below and > 0.01)
        {
            yield return Finding.Warning(Text.Get("drive-follower", below));
        }
    }

    private static IEnumerable<Finding> Assumptions(DrivingStudy study)
    {
        var (hammer, concrete) = (study.Job.Hammer, study.Job.Concrete);
        if (hammer.Kind == HammerKind.Diesel)
        {
            yield return Finding.Warning(Text.Get("drive-diesel"));
        }

        if (concrete.Modulus > Concrete.GreatestModulus)
        {
            yield return Finding.Warning(Text.Get("drive-modulus-high", concrete.Modulus / 1e6, concrete.DensityKgM3));
        }

        if (study.Tcvn.IsBeyondTables)
        {
            var message = Text.Get("drive-beyond-tcvn", study.Tcvn.RamOverAreaKgCm2);
            yield return study.Job.Tcvn == new TcvnInput() ? Finding.Info(message, Tcvn9394) : Finding.Warning(message, Tcvn9394);
        }

        if (study.Steps.FirstOrDefault(step => !step.Blow.IsFinished || Math.Abs(step.Blow.Energy.Error) > 0.02) is { } doubtful)
        {
            yield return Finding.Warning(Text.Get("drive-blow-doubtful", When(doubtful)));
        }

        if (hammer is { HelmetTonnes: > 0, HammerCushion: null })
        {
            yield return Finding.Warning(Text.Get("drive-one-cushion"));
        }

        if (hammer.Efficiency is null)
        {
            yield return Finding.Info(Text.Get("drive-efficiency-assumed", hammer.EfficiencyUsed));
        }

        if (hammer.Cushion.Restitution is null)
        {
            yield return Finding.Info(Text.Get("drive-restitution-assumed", hammer.Cushion.RestitutionUsed));
        }

        if (concrete is { TensileStrength: null, Strength: not null })
        {
            yield return Finding.Info(Text.Get("drive-tensile-assumed", study.Limits[0].TensileStrength / Mpa));
        }

        if (study.Job.Segments.Skip(1).Any(segment => !segment.IsAttached))
        {
            yield return Finding.Info(Text.Get("drive-splices"));
        }
    }
}
