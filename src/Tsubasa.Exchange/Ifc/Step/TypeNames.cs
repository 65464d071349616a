using System.Text;

namespace Tsubasa.Exchange.Ifc.Step;

/// <summary>Numbers the keywords of a file, in upper case, without making a string for each use.</summary>
internal sealed class TypeNames
{
    private const ulong FnvBasis = 14695981039346656037, FnvPrime = 1099511628211;

    private readonly Dictionary<ulong, int> _byHash = [];
    private readonly List<string> _names = [];

    public IReadOnlyList<string> All => _names;

    public string this[int number] => _names[number];

    public static bool IsLetter(byte letter) => (uint)((letter | 0x20) - 'a') < 26;

    /// <summary>Reads the keyword at a position and moves past it. A byte that is no part of a keyword must follow.</summary>
    public int Read(byte[] bytes, ref int position)
    {
        var (start, end, hash) = (position, position, FnvBasis);
        for (var next = bytes[end];
            IsLetter(next) || (uint)(next - '0') < 10 || next is (byte)'_' or (byte)'-';
            next = bytes[++end])
        {
            hash = (hash ^ (uint)(next | 0x20)) * FnvPrime;
        }

        position = end;
        if (!_byHash.TryGetValue(hash, out var number))
        {
            _byHash[hash] = number = _names.Count;
            _names.Add(Encoding.ASCII.GetString(bytes, start, Math.Min(end - start, 80)).ToUpperInvariant());
        }

        return number;
    }
}
