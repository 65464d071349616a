using System.IO.Compression;
using System.Text;

namespace Tsubasa.Exchange.Ifc.Step;

/// <summary>Opens an IFC file as seekable single-byte text. A zipped or UTF-16 one goes through a temporary file.</summary>
internal static class StepSource
{
    public const int LimitMegabytes = 4000;
    private const long LimitBytes = (long)LimitMegabytes << 20;
    private const int GreatestCompression = 100;

    /// <summary>By its extension, or else by how it starts. A pipe is left unread.</summary>
    public static bool IsIfc(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        if (Path.GetExtension(path).ToUpperInvariant() is ".IFC" or ".IFCZIP" or ".IFCXML")
        {
            return true;
        }

        try
        {
            using var file = new FileInfo(path).Length > 0 ? OpenFile(path) : null;
            if (file is not { CanSeek: true })
            {
                return false;
            }

            using var reader = new StreamReader(file);
            var start = new char[100];
            var text = new string(start, 0, reader.Read(start, 0, start.Length));
            return text.TrimStart().StartsWith("ISO-10303-21", StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public static Stream Open(string path)
    {
        var name = Path.GetFileName(path);
        Stream stream = OpenFile(path);
        try
        {
            if (!stream.CanSeek)
            {
                stream = Rewrite(stream, (from, to) => Copy(from, to, LimitBytes, name));
            }

            if (Start(stream) is [(byte)'P', (byte)'K', ..])
            {
                stream = Rewrite(stream, (from, to) => Unzip(from, to, name));
            }

            if (stream.Length > LimitBytes)
            {
                throw new InputException(Text.Get("file-too-large", LimitMegabytes), name);
            }

            return Start(stream) switch
            {
                [0xFF, 0xFE, ..] or [not 0, 0, ..] => Rewrite(stream, (from, to) => Narrow(from, to, Encoding.Unicode)),
                [0xFE, 0xFF, ..] or [0, _, ..] => Rewrite(stream, (from, to) => Narrow(from, to, Encoding.BigEndianUnicode)),
                _ => stream,
            };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static FileStream OpenFile(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static byte[] Start(Stream stream)
    {
        byte[] start = [(byte)stream.ReadByte(), (byte)stream.ReadByte()];
        stream.Position = 0;
        return start;
    }

    private static FileStream Rewrite(Stream source, Action<Stream, Stream> write)
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        var copy = new FileStream(
            path,
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            FileShare.None,
            4096,
            FileOptions.DeleteOnClose);
        try
        {
            write(source, copy);
            source.Dispose();
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private static void Unzip(Stream from, Stream to, string name)
    {
        using var archive = new ZipArchive(from, ZipArchiveMode.Read, leaveOpen: true);
        var models = archive.Entries.Where(entry =>
            entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase) && entry.Name[0] != '.');
        if (models.ToList() is not [var model])
        {
            throw new InputException(Text.Get("ifc-zip-content"), name);
        }

        using var content = model.Open();
        Copy(content, to, Math.Min(LimitBytes, (16 << 20) + GreatestCompression * from.Length), name);
    }

    private static void Copy(Stream from, Stream to, long limit, string name)
    {
        var buffer = new byte[1 << 16];
        while (from.Read(buffer, 0, buffer.Length) is > 0 and var count)
        {
            to.Write(buffer, 0, count);
            if (to.Position > limit)
            {
                throw new InputException(Text.Get("ifc-unpacks-too-far", limit >> 20), name);
            }
        }
    }

    private static void Narrow(Stream from, Stream to, Encoding assumed)
    {
        using var reader = new StreamReader(from, assumed, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
        using var writer = new StreamWriter(to, Encoding.UTF8, 1 << 16, leaveOpen: true);
        var buffer = new char[1 << 15];
        while (reader.Read(buffer, 0, buffer.Length) is > 0 and var count)
        {
            writer.Write(buffer, 0, count);
        }
    }
}
