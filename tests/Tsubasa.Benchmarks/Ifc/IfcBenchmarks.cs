using System.Diagnostics;
using System.Globalization;
using BenchmarkDotNet.Attributes;
using Tsubasa.Exchange;

namespace Tsubasa.Benchmarks.Ifc;

/// <summary>Reading the piles of a 50 MB model, beside web-ifc opening the same file, and meshing its piles.</summary>
public class IfcBenchmarks
{
    private ModelFile _file = null!;
    private Process _node = null!;

    [ParamsAllValues]
    public Content Content { get; set; }

    [GlobalSetup]
    public void Start()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Directory.Exists(Path.Combine(folder.FullName, "web-ifc", "node_modules")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Run npm ci --prefix tests/web-ifc first.");
        }

        _file = new(Content, megabytes: 50);
        var script = Path.Combine(folder.FullName, "web-ifc", "open.js");
        _node = Process.Start(
            new ProcessStartInfo("node", [script]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
    }

    [GlobalCleanup]
    public void Stop()
    {
        _node.StandardInput.Close();
        _node.WaitForExit();
        _node.Dispose();
        _file.Delete();
    }

    [Benchmark(Baseline = true)]
    public int ReadPiles() => Read(_file);

    [Benchmark]
    public int WebIfcOpens() => Ask("open");

    [Benchmark]
    public int WebIfcMeshesPiles() => Ask("mesh");

    internal static int Read(ModelFile file) =>
        Checked(PileFiles.Read(file.Path).Items.Count(entry => entry.Pile is { Diameter: 0.6, Loads.Compression: > 0 }), file);

    private int Ask(string task)
    {
        _node.StandardInput.WriteLine($"{task} {_file.Path}");
        return Checked(int.Parse(_node.StandardOutput.ReadLine()!, CultureInfo.InvariantCulture), _file);
    }

    private static int Checked(int piles, ModelFile file) =>
        piles == file.Piles ? piles : throw new InvalidOperationException($"{piles} piles were read, of {file.Piles}.");
}
