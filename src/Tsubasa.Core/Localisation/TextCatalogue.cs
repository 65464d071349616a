using System.Collections;
using System.Resources;

namespace Tsubasa.Core.Localisation;

/// <summary>One project's text: all of its <c>*.en.restext</c> and <c>*.vi.restext</c> files, by key.</summary>
internal sealed class TextCatalogue
{
    private readonly Lazy<Dictionary<string, string>> _english;
    private readonly Lazy<Dictionary<string, string>> _vietnamese;

    /// <param name="anchor">A type in the project's root namespace.</param>
    public TextCatalogue(Type anchor)
    {
        _english = new(() => Load(anchor, "en"));
        _vietnamese = new(() => Load(anchor, "vi"));
    }

    public Message Get(string key, params object?[] arguments) => new(this, key, arguments);

    public string Template(string key, Language language) =>
        (language == Language.Vietnamese ? _vietnamese : _english).Value.TryGetValue(key, out var template)
            ? template
            : throw new MissingManifestResourceException($"There is no {language} text for '{key}'.");

    private static Dictionary<string, string> Load(Type anchor, string languageCode)
    {
        var templates = new Dictionary<string, string>();
        var names = anchor.Assembly.GetManifestResourceNames().Where(name =>
            name.StartsWith($"{anchor.Namespace}.Text.", StringComparison.Ordinal)
            && name.EndsWith($".{languageCode}.resources", StringComparison.Ordinal));
        foreach (var name in names)
        {
            using var reader = new ResourceReader(anchor.Assembly.GetManifestResourceStream(name)!);
            foreach (DictionaryEntry entry in reader)
            {
                templates.Add((string)entry.Key, (string)entry.Value!);
            }
        }

        return templates;
    }
}
