using Tsubasa.Core.Findings;
using Tsubasa.Exchange.Files;

namespace Tsubasa.Exchange.Ifc.Step;

/// <summary>An indexed file, whose entities are read from the stream and parsed only when they are asked for.</summary>
internal sealed class StepFile
{
    private const int BlockSize = 1 << 14, CachedBlocks = 128, EntityMegabytes = 32;

    private readonly Stream _stream;
    private readonly StepIndex _index;
    private readonly StepParser _parser;
    private readonly (long Number, byte[]? Bytes)[] _blocks = new (long, byte[]?)[CachedBlocks];

    public StepFile(Stream stream, string name)
    {
        var scanner = new StepScanner(stream, name);
        scanner.Run();
        var assumed = Decoding.Decode([.. scanner.ForeignText]).AssumedEncoding;
        (_stream, _index, Name) = (stream, scanner.Index, name);
        _parser = new(_index.Types, Decoding.Named(assumed ?? "UTF-8"));
        Findings = assumed is null ? [] : [Finding.Warning(Text.Get("encoding-assumed", assumed)).At(name)];
        Schema = scanner.Schema is { } place ? Read(place) : null;
    }

    public string Name { get; }

    /// <summary>The FILE_SCHEMA line of the header.</summary>
    public Entity? Schema { get; }

    public IReadOnlyList<Finding> Findings { get; }

    public Entity? Find(int id) => _index.Find(id) is { } place ? Read(place) : null;

    /// <summary>Without parsing the entity.</summary>
    public string? TypeOf(int? id) => id is { } known && _index.Find(known) is { } place ? _index.Types[place.Type] : null;

    public IEnumerable<Entity> All(string type) => All(name => name == type);

    public IEnumerable<Entity> All(Func<string, bool> isWanted) => _index.Where(isWanted).Select(Read);

    /// <summary>The first entity of each type.</summary>
    public IEnumerable<Entity> Examples() => _index.FirstOfEachType().Where(place => place.Length < BlockSize).Select(Read);

    private Entity Read(StepIndex.Place place)
    {
        var isTooLong = place.Length > EntityMegabytes << 20;
        var attributes = isTooLong ? null : Parse(place);
        var entity = new Entity(this, place.Id, _index.Types[place.Type], place.Line, attributes ?? []);
        return attributes is not null
            ? entity
            : throw entity.Fault(isTooLong ? Text.Get("ifc-statement-too-long", EntityMegabytes) : Text.Get("ifc-syntax"));
    }

    private StepValue[]? Parse(StepIndex.Place place)
    {
        var (number, start) = (place.Offset / BlockSize, (int)(place.Offset % BlockSize));
        if (start + place.Length > BlockSize)
        {
            return _parser.Parse(Load(place.Offset, new byte[place.Length]), 0, place.Length);
        }

        ref var block = ref _blocks[number % CachedBlocks];
        if (block.Bytes is null || block.Number != number)
        {
            block = (number, Load((long)number * BlockSize, block.Bytes ?? new byte[BlockSize]));
        }

        return _parser.Parse(block.Bytes, start, place.Length);
    }

    private byte[] Load(long offset, byte[] bytes)
    {
        _stream.Position = offset;
        for (var done = 0; done < bytes.Length && _stream.Read(bytes, done, bytes.Length - done) is > 0 and var count;)
        {
            done += count;
        }

        return bytes;
    }
}
