using System.Collections.ObjectModel;
using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Tsubasa.Core.Ground;
using Tsubasa.ViewModels.Numbers;
using Tsubasa.ViewModels.Sketches;

namespace Tsubasa.ViewModels.Boreholes;

/// <summary>One log while it is edited. Its drawing and findings follow each keystroke.</summary>
public sealed partial class LogViewModel : ObservableObject
{
    private readonly Display _display;
    private Borehole _original;
    private GroundProfile _profile;

    internal LogViewModel(Borehole log, bool isEditable, Display display)
    {
        (_original, _profile, IsEditable, _display) = (log, GroundProfile.Of(log), isEditable, display);
        Id = log.Id;
        X = Watched(Entries.Optional(log.X, display));
        Y = Watched(Entries.Optional(log.Y, display));
        GroundLevel = Watched(Entries.Optional(log.GroundLevel, display));
        WaterDepth = Watched(Entries.Optional(log.WaterDepth, display));
        Layers = [.. log.Layers.Select(layer => Watched(new LayerRow(layer, display)))];
        Tests = [.. log.Tests.Select(test => Watched(new TestRow(test, display)))];
    }

    /// <summary>False for a borehole family, which is edited in Revit.</summary>
    public bool IsEditable { get; }

    public string Id
    {
        get;
        set
        {
            var isEdit = field is not null;
            if (SetProperty(ref field!, value) && isEdit)
            {
                Check();
            }
        }
    }

    public NumberEntry X { get; }

    public NumberEntry Y { get; }

    public NumberEntry GroundLevel { get; }

    public NumberEntry WaterDepth { get; }

    public IReadOnlyList<ColumnHeading> LayerHeadings => LayerRow.Headings(_display);

    public ObservableCollection<LayerRow> Layers { get; }

    public ObservableCollection<TestRow> Tests { get; }

    public Borehole Log => _profile.Borehole;

    public ISketch Sketch => new LogSketch(_profile, null, _display);

    public IReadOnlyList<Notice> Notices =>
        _display.List(IsEditable ? _profile.Findings : [.. _profile.Findings, Finding.Info(Text.Get("log-from-family"))]);

    public Status Status => HasUnreadableEntry ? Status.Fail : _profile.Findings.ToStatus();

    public string Summary =>
        _display.Say(
            Text.Get("log-summary", Layers.Count, _display.Units.Depth.Format(_profile.Bottom, 1), _display.Units.Depth.Symbol));

    public bool HasImportFindings => IsEditable && _original.Findings.Any(finding => finding.Severity != Severity.Info);

    internal bool IsEdited { get; private set; }

    internal bool HasUnreadableEntry =>
        new[] { X, Y, GroundLevel, WaterDepth }
            .Concat(Layers.SelectMany(layer => layer.Numbers))
            .Concat(Tests.SelectMany(test => new[] { test.Depth, test.N }))
            .Any(entry => entry.Fault is not null);

    [RelayCommand]
    private void AddLayer()
    {
        var top = Layers.LastOrDefault()?.Bottom.Value ?? 0;
        Layers.Add(Watched(new LayerRow(new(top, top + 1, SoilClass.Unknown), _display)));
        Check();
    }

    [RelayCommand]
    private void AddTest()
    {
        Tests.Add(Watched(new TestRow(new((Tests.LastOrDefault()?.Depth.Value ?? 0) + 1.5, 0), _display, isNew: true)));
        Check();
    }

    [RelayCommand]
    private void RemoveRow(object? row)
    {
        if ((row is LayerRow layer && Layers.Remove(layer)) || (row is TestRow test && Tests.Remove(test)))
        {
            Check();
        }
    }

    /// <summary>What the reader could not make out is gone from the log, so only the user can say that it is put right.</summary>
    [RelayCommand]
    private void ClearImportFindings()
    {
        _original = _original with { Findings = [] };
        Check();
    }

    private T Watched<T>(T part)
        where T : INotifyPropertyChanged
    {
        part.PropertyChanged += (_, _) => Check();
        return part;
    }

    private void Check()
    {
        IsEdited = true;
        _profile = GroundProfile.Of(
            _original with
            {
                Id = Id.Trim(),
                X = X.Value,
                Y = Y.Value,
                GroundLevel = GroundLevel.Value,
                WaterDepth = WaterDepth.Value,
                Layers = [.. Layers.Select(layer => layer.ToLayer())],
                Tests = [.. Tests.Select(test => test.ToTest()).OfType<SptTest>()],
            });
        foreach (
            var name in new[] { nameof(Sketch), nameof(Notices), nameof(Status), nameof(Summary), nameof(HasImportFindings) })
        {
            OnPropertyChanged(name);
        }
    }
}
