using CommunityToolkit.Mvvm.ComponentModel;
using Tsubasa.ViewModels.Tables;

namespace Tsubasa.ViewModels.Families;

public sealed partial class FamiliesViewModel : WindowViewModel
{
    private readonly List<FamilyViewModel> _all;

    internal FamiliesViewModel(IEnumerable<IModelFamily> families, Message? reason, Display display)
        : base(Text.Get("families"), display)
    {
        _all =
        [
            .. families.Select(family => new FamilyViewModel(family, display))
                .OrderBy(family => !family.NeedsAttention).ThenBy(family => !family.HasRole).ThenBy(family => !family.IsLikely)
                .ThenBy(family => TextOrder.SortKey(family.Name), StringComparer.Ordinal),
        ];
        Reason = reason?.In(display.Language);
        ShowsAll = !_all.Exists(family => family.IsLikely);
        List();
    }

    /// <summary>Why a command opened the window.</summary>
    public string? Reason { get; }

    [ObservableProperty]
    public partial IReadOnlyList<FamilyViewModel> Families { get; private set; } = [];

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Shown))]
    public partial FamilyViewModel? Selected { get; set; }

    /// <summary>The selected family, or none, as a list.</summary>
    public IReadOnlyList<FamilyViewModel> Shown => Selected is null ? [] : [Selected];

    [ObservableProperty]
    public partial bool ShowsAll { get; set; }

    [ObservableProperty]
    public partial string Search { get; set; } = "";

    public IEnumerable<FamilyViewModel> ToBeStored => _all.Where(family => family.IsToBeStored);

    partial void OnSelectedChanged(FamilyViewModel? value) => value?.Read();

    partial void OnShowsAllChanged(bool value) => List();

    partial void OnSearchChanged(string value) => List();

    private void List()
    {
        var (wanted, chosen) = (Spelling.Fold(Search.Trim()), Selected);
        var listed = _all.FindAll(
            family => wanted.Length > 0 ? Spelling.Fold(family.Name).Contains(wanted) : ShowsAll || family.IsLikely);
        Families = listed;
        Selected = listed.Find(family => family == chosen) ?? listed.FirstOrDefault();
    }
}
