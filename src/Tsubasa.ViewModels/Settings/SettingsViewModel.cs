using CommunityToolkit.Mvvm.Input;
using Tsubasa.Core.Sites;
using Tsubasa.ViewModels.Forms;

namespace Tsubasa.ViewModels.Settings;

/// <summary>Carries settings, with the family mappings, between projects. Each call says what happened.</summary>
public interface ISettingsFiles
{
    Finding? Export(DesignSettings settings);

    (DesignSettings? Settings, Finding? Report) Import();
}

public sealed class SettingsViewModel : FormViewModel
{
    private const string LanguageKey = "language";

    public SettingsViewModel(DesignSettings settings, IEnumerable<Finding> notices, ISettingsFiles files, Display display)
        : base(FormOf(settings, display.Language), display)
    {
        Notices = display.List(notices);
        Actions =
        [
            new(display.Say(Text.Get("settings-import")), new RelayCommand(() => Import(files))),
            new(display.Say(Text.Get("settings-export")), new RelayCommand(() => Export(files))),
            new(display.Say(Text.Get("settings-defaults")), new RelayCommand(() => Show(DesignSettings.Default))),
        ];
    }

    public DesignSettings Settings => SettingsForm.Read(Answers);

    public Language ChosenLanguage => Answers.Choice<Language>(LanguageKey);

    private static InputForm FormOf(DesignSettings settings, Language language)
    {
        var form = SettingsForm.Of(settings);
        var choice = ChoiceField.Of(LanguageKey, Text.Get("setting.language"), language, each =>
            each == Language.English ? "English" : "Tiếng Việt");
        return form with
        {
            Items =
            [
                .. form.Items,
                new FormHeading(Text.Get("settings-yours")),
                choice with { Hint = Text.Get("settings-language-hint") },
            ],
        };
    }

    private void Show(DesignSettings settings) => Fill(FormOf(settings, ChosenLanguage).Defaults);

    private void Import(ISettingsFiles files)
    {
        var (settings, report) = files.Import();
        if (settings is not null)
        {
            Show(settings);
        }

        Tell(report);
    }

    private void Export(ISettingsFiles files)
    {
        if (IsSound())
        {
            Tell(files.Export(Settings));
        }
    }

    private void Tell(Finding? report) => Notices = report is null ? Notices : Display.List([report]);
}
