using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Spacing;

namespace Tsubasa.Exchange.Bcf;

/// <summary>Clashes in the BIM Collaboration Format, BCF-XML 2.1.</summary>
internal static class BcfFile
{
    private const string Author = "Tsubasa for Revit";
    private const string ViewpointFile = "viewpoint.bcfv";

    /// <summary>One topic a clash, whose id depends on the two piles alone. The stream is left open.</summary>
    public static void Write(Stream stream, IReadOnlyList<Clash> clashes, Language language)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add(archive, "bcf.version", new("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1")));
        var created = DateTime.UtcNow;
        var seen = new Dictionary<string, int>();
        for (var index = 0; index < clashes.Count; index++)
        {
            var clash = clashes[index];
            var pair = string.Join("\n", new[] { KeyOf(clash.A), KeyOf(clash.B) }.OrderBy(key => key, StringComparer.Ordinal));

            // Repeated marks must not give two topics one folder.
            seen[pair] = seen.TryGetValue(pair, out var count) ? count + 1 : 1;
            var (topic, view) = (IdOf($"topic\n{pair}\n{seen[pair]}"), IdOf($"viewpoint\n{pair}\n{seen[pair]}"));
            var markup = new XElement(
                "Markup",
                Topic(clash, topic, index, created, language),
                new XElement("Viewpoints", new XAttribute("Guid", view), new XElement("Viewpoint", ViewpointFile)));
            archive.CreateEntry($"{topic}/");
            Add(archive, $"{topic}/markup.bcf", markup);
            Add(archive, $"{topic}/{ViewpointFile}", Viewpoint.Of(clash, view));
        }
    }

    private static XElement Topic(Clash clash, Guid id, int index, DateTime created, Language language)
    {
        var (a, b, place) = (clash.A.Name, clash.B.Name, (clash.PointA + clash.PointB) * 0.5);
        var (title, cause) = clash.IsDuplicate
            ? (Text.Get("bcf-duplicate-title", a, b), Text.Get("bcf-duplicate", a, b))
            : (Text.Get("bcf-clash-title", a, b), Text.Get("bcf-clash", a, b, clash.Distance, clash.Required, clash.Shortfall));
        return new(
            "Topic",
            new XAttribute("Guid", id),
            new XAttribute("TopicType", "Clash"),
            new XAttribute("TopicStatus", "Open"),
            new XElement("Title", Legal(title.In(language))),
            new XElement("Index", index + 1),
            new XElement("CreationDate", created.AddTicks(-(created.Ticks % TimeSpan.TicksPerSecond))),
            new XElement("CreationAuthor", Author),
            new XElement("Description", Legal(Text.Get("bcf-place", cause, place.X, place.Y, place.Z).In(language))));
    }

    private static string KeyOf(PileEntry pile) => $"{pile.IfcGuid ?? pile.Mark}\t{pile.Link}";

    /// <summary>A name-based UUID, version 8 with SHA-256 (RFC 9562).</summary>
    private static Guid IdOf(string name)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes($"tsubasa-clash\n{name}")).Take(16).ToArray();
        bytes[7] = (byte)(bytes[7] & 0x0F | 0x80);
        bytes[8] = (byte)(bytes[8] & 0x3F | 0x80);
        return new(bytes);
    }

    /// <summary>XML cannot hold control characters or half a surrogate pair, even escaped.</summary>
    private static string Legal(string text) => string.Concat(
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))
            .Select(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter) ? letter : '\uFFFD'));

    private static void Add(ZipArchive archive, string name, XElement root)
    {
        using var entry = archive.CreateEntry(name).Open();
        using var writer = XmlWriter.Create(entry, new() { Encoding = new UTF8Encoding(false), Indent = true });
        root.Save(writer);
    }
}
